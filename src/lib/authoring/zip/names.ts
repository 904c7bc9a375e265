import { strictly } from '../encoding/code-pages';

/** The first is the zip format's own default. */
const DECODERS = [
	'cp437',
	'cp850',
	'cp852',
	'ibm866',
	'shift_jis',
	'gbk',
	'big5',
	'euc-kr',
	'windows-1252',
	'windows-1251',
	'windows-1250'
].map(strictly);

/** So many names are enough to tell a code page by. */
const SAMPLED = 20;

/**
 * Windows writes names in the code page of its own language and does not say which. The right one gives names
 * that the pack's text mentions, or failing that, names in letters that its text uses.
 */
export function decodeLegacyNames(names: readonly Uint8Array[], packText: string): string[] {
	const text = packText.toLowerCase();
	const letters = new Set(text);
	const likelihood = (name: string | undefined): number => {
		if (name === undefined) return -Infinity;
		const lower = name.toLowerCase();
		const accents = [...lower].filter((letter) => letter > '\x7f');
		const mentioned = lower.split(/[\\/]/).some((part) => /[^ -~]/.test(part) && text.includes(part));
		return (
			10 * Number(mentioned) + accents.filter((letter) => letters.has(letter)).length / (accents.length || 1)
		);
	};
	const scores = DECODERS.map((decode) =>
		names.slice(0, SAMPLED).reduce((sum, name) => sum + likelihood(decode(name)), 0)
	);
	const best = DECODERS[scores.indexOf(Math.max(...scores))];
	return names.map((name) => best?.(name) ?? DECODERS[0]?.(name) ?? '');
}
