import { t } from '../../language';

/** "The wolf", for the middle of a sentence. Translators are given each noun of the data with its article. */
export function withArticle(name: string): string {
	return t(`the ${name}`);
}
