interface Numbers {
	units: readonly string[];
	tens: readonly string[];
}

const SPELT = 100;

/** Whole numbers below a hundred are spelt out. */
export function inWords({ units, tens }: Numbers, number: number): string {
	const whole = Math.round(number);
	const ten = tens[Math.floor(whole / 10) - 2];
	return units[whole] ?? (ten && (whole % 10 ? `${ten}-${units[whole % 10]}` : ten)) ?? String(whole);
}

/** All of them, from 0 up. */
export function numberWords(numbers: Numbers): string[] {
	return Array.from({ length: SPELT }, (_, number) => inWords(numbers, number));
}

/** What a translator needs to know of the game's English. */
export function spellingOf(speech: { numbers: Numbers; unnamed: string }): {
	numbers: string[];
	unnamed: string;
} {
	return { numbers: numberWords(speech.numbers), unnamed: speech.unnamed };
}
