export function capitalised(text: string): string {
	return text.charAt(0).toUpperCase() + text.slice(1);
}

const UNITS = [
	['day', 86_400],
	['hour', 3600],
	['minute', 60]
] as const;

/** A length of time in its largest whole unit: "3 hours". */
export function lengthOfTime(seconds: number): string {
	const [unit, size] = UNITS.find(([, size]) => seconds >= size) ?? UNITS[2];
	const count = Math.floor(seconds / size);
	return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

/** A play has only an id: `winter_guest` is billed as "Winter Guest". */
export function playTitle(id: string): string {
	return id.split('_').map(capitalised).join(' ');
}
