import type { Catalogue } from '../../language/catalogue';
import type { Need } from '../../story/volumes';
import type { Writing } from './tags';

// What the build tells the page of the game's own translations. The script in app.html reads it too.

/** What is awaited before the first text. The other parts lie beside it. */
export interface FirstPart {
	/** The opening, and what a new game shows at once of the screen and the data. */
	catalogue: Catalogue;
	/** The file with the rest of those, and the story's titles. */
	rest: string;
	/** The file that translates each volume of ink, by the first need that the volume meets. */
	twins: Partial<Record<Need, string>>;
}

export interface ShippedLanguage extends Writing {
	tag: string;
	/** The path of its first part, from the site's root. */
	first: string;
	/** By their English, the texts that this page shows before any of the game's scripts has run. */
	words: Record<string, string>;
}

/** The content of a page's `heartwood-languages` tag. */
export interface PageLanguages {
	languages: ShippedLanguage[];
	staysEnglish: boolean;
}

/** The studio and its stage are not translated. */
export function staysEnglish(route: string | null): boolean {
	return route?.startsWith('/studio') ?? false;
}
