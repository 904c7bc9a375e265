import { expect, it } from 'vitest';
import { emptyCatalogue, textKey } from '../../language/catalogue';
import { Translator } from '../../language/translator';
import { Untranslated } from './untranslated';

function watched() {
	const texts = { [textKey('Chop')]: 'talar', [textKey('It rains.')]: 'Llueve.' };
	const translator = new Translator('es').add({ ...emptyCatalogue(), texts });
	const untranslated = new Untranslated();
	translator.onMissing = (text) => void untranslated.noteMissing(text);
	translator.onTranslated = (text) => untranslated.noteTranslated(text);
	return { t: (text: string) => translator.text(text), untranslated };
}

it('knows English that is shown whole, joined to more, or cut at a link', () => {
	const { t, untranslated } = watched();
	for (const text of ['Rest', 'It snows.', 'Open the {studio} now.']) t(text);
	const shown = ['Rest', 'Rest · It snows.', 'Open the ', ' now.'];
	expect(shown.filter((text) => !untranslated.has(text))).toEqual([]);
});

it('takes no translation for English, however often it is translated again', () => {
	const { t, untranslated } = watched();
	const shown = [t(t('Chop')), t('Talar'), t(`${t('It rains.')} ${t('Chop')}`), 'Ash', '12'];
	expect(shown.filter((text) => untranslated.has(text))).toEqual([]);
});
