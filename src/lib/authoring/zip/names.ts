/** The upper halves of the DOS code pages that `TextDecoder` lacks. The first is the zip format's own default. */
const DOS_PAGES = {
	cp437:
		'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
	cp850:
		'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
	cp852:
		'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0'
};

const OTHER_PAGES = [
	'ibm866',
	'shift_jis',
	'gbk',
	'big5',
	'euc-kr',
	'windows-1252',
	'windows-1251',
	'windows-1250'
];

type NameDecoder = (bytes: Uint8Array) => string | undefined;

export function strictly(encoding: string): NameDecoder {
	return (bytes) => {
		try {
			return new TextDecoder(encoding, { fatal: true }).decode(bytes);
		} catch {
			return undefined;
		}
	};
}

const DECODERS: NameDecoder[] = [
	...Object.values(DOS_PAGES).map(
		(upper): NameDecoder =>
			(bytes) =>
				Array.from(bytes, (byte) => upper[byte - 128] ?? String.fromCharCode(byte)).join('')
	),
	...OTHER_PAGES.map(strictly)
];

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
