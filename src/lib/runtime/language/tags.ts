import { ENGLISH } from '../../language/catalogue';

const RIGHT_TO_LEFT = ['Arab', 'Hebr', 'Syrc', 'Thaa', 'Nkoo', 'Adlm', 'Rohg'];

export interface Writing {
	dir: 'ltr' | 'rtl';
	/** The numbering system, as `Intl` names it. */
	digits: string;
}

export function writingOf(tag: string): Writing {
	if (tag === ENGLISH) return { dir: 'ltr', digits: 'latn' };
	return {
		dir: RIGHT_TO_LEFT.includes(new Intl.Locale(tag).maximize().script ?? '') ? 'rtl' : 'ltr',
		digits: new Intl.NumberFormat(tag).resolvedOptions().numberingSystem
	};
}

/** What its speakers call it. */
export function ownName(tag: string): string {
	const name = new Intl.DisplayNames([tag, 'en'], { type: 'language' }).of(tag) ?? tag;
	return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
}
