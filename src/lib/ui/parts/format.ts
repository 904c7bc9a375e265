import { capitalise, counted } from '../../kernel/wording';

const UNITS = [
	['day', 86_400],
	['hour', 3600],
	['minute', 60]
] as const;

/** A length of time in its largest whole unit: "3 hours". */
export function lengthOfTime(seconds: number): string {
	const [unit, size] = UNITS.find(([, size]) => seconds >= size) ?? UNITS[2];
	return counted(Math.floor(seconds / size), unit);
}

/** A play has only an id: `winter_guest` is billed as "Winter Guest". */
export function playTitle(id: string): string {
	return id.split('_').map(capitalise).join(' ');
}
