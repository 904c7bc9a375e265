// What mail and chat programs do to a link, undone. A link's fragment is `v1.NAME.LENGTH.DATA.end`.

/** Soft hyphens and characters of no width, also as a browser escapes them. */
const UNSEEN = /[\u00ad\u200b-\u200f\u2060\ufeff]|%C2%AD|%E2%80%8[B-F]|%E2%81%A0|%EF%BB%BF/gi;
/** A line break, with the `=` of quoted-printable before it and a reply's quoting after it. */
const LINE_BREAK = /=?(?:[\r\n]|%0[AD])(?:[\s>|]|&gt;|%0[AD]|%3E(?:%20)?)*/gi;
/** Those of quoted-printable's escapes that a mail program has cause to put into a link. */
const PRINTABLE = /=(?:0[9AD]|2[0DE]|3[CDE]|5F|C2=A[0D]|E2=80=[89A][\dA-F])/g;
const WHOLE = /^v\d+\.[^.]*\.(\d+)\.([\w-]*)/;

/** The fragment, with its `#`, of the link to a pack in some pasted text. */
export function fragmentIn(pasted: string): string | undefined {
	// A link that a mail filter has wrapped in another is escaped as a whole.
	const text = pasted.replace(/%23v\d[^\s&]*/g, unescaped);
	const found = text
		.split('#')
		.slice(1)
		.map(mendFragment)
		.filter((fragment) => /^v\d/.test(fragment));
	// A chat program may show a link shortened, and give the whole of it after that.
	const fragment = found.find(isWhole) ?? found[0];
	return fragment && `#${fragment}`;
}

/** Takes a fragment without its `#`, as it was pasted or as a browser gives it. */
export function mendFragment(fragment: string): string {
	const text = fragment.replace(UNSEEN, '').replace(LINE_BREAK, '');
	// A browser drops line breaks, so "=20" may be a soft break or an escape. The link's length tells which.
	const mended = mendParts(text);
	if (isWhole(mended)) return mended;
	const other = mendParts(
		text.replace(PRINTABLE, (escape) => escape.replaceAll('=', '%')).replace(UNSEEN, '')
	);
	return isWhole(other) ? other : mended;
}

function isWhole(fragment: string): boolean {
	const [, length, data] = WHOLE.exec(fragment) ?? [];
	return data?.length === Number(length);
}

function mendParts(fragment: string): string {
	// Where the full stops between the parts have been escaped, those in the name differ by their small "e".
	const stop = /^v\d+%2E/.test(fragment) ? /\.|%2E/ : '.';
	const [version = '', name, ...others] = fragment.replace(/\\|%5C|=/gi, '').split(stop);
	if (name === undefined) return mendCode(version);
	const rest = others.join('.');
	// A name may hold a ">" of its own, so those in it count as quoting only if the data is quoted too.
	const label = name.replace(
		/>|%3E/i.test(rest.split('.end')[0] ?? '') ? /(?:> ?|%3E(?:%20)?)/gi : /> ?/g,
		''
	);
	return [mendCode(version), label, ...(others.length ? [mendCode(rest)] : [])].join('.');
}

/** For the parts that hold only letters, digits, `_`, `-` and full stops. What follows the link's end is dropped. */
function mendCode(text: string): string {
	return unescaped(unescaped(text))
		.replace(/&gt;|[\s>|=\\\p{Cf}]/gu, '')
		.replace(/[\u2010\u2011]/g, '-')
		.replaceAll('—', '--')
		.replace(/^(\d+\.[\w-]*\.end).*/s, '$1');
}

function unescaped(text: string): string {
	return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
		try {
			return decodeURIComponent(escapes);
		} catch {
			return escapes;
		}
	});
}
