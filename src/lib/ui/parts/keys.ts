/**
 * The Latin letter or digit that a key press stands for, in capitals. Where the layout puts something else on a
 * key, as Russian and Greek do on the letters and AZERTY on the digits, it goes by the key's place.
 */
export function shortcutOf({
	key,
	code,
	shiftKey
}: Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey'>): string | undefined {
	if (/^[a-z0-9]$/i.test(key)) return key.toUpperCase();
	const [, letter, digit] = /^Key(.)$|^Digit(.)$/.exec(code) ?? [];
	if (digit) return shiftKey ? undefined : digit;
	// Punctuation on a letter's key means a Latin layout that has the letter elsewhere, except for Greek's Q.
	return /[^ -~]/.test(key) || (letter === 'Q' && key === ';') ? letter : undefined;
}
