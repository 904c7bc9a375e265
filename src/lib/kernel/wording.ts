/** "1 line", "1,200 lines". */
export function counted(count: number, noun: string): string {
	return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalise(text: string): string {
	return text.charAt(0).toUpperCase() + text.slice(1);
}

/** For the middle of a label. The translator knows a text in either case. */
export function lowerFirst(text: string): string {
	return text.charAt(0).toLowerCase() + text.slice(1);
}

/** Marks a text that is translated later, where it is shown. `strings` finds it by this call. */
export function msg<Text extends string>(text: Text): Text {
	return text;
}
