import type { EventDefinitions } from '../../kernel/events';
import { FORMS } from './state';

export const FORM_CAUSES = ['meal', 'idol', 'moon', 'stress', 'spent', 'death', 'absence'] as const;
export type FormCause = (typeof FORM_CAUSES)[number];

export const events = {
	'curse.changed': {
		about: 'A monster meal is counted, or one is forgotten.',
		fields: { old: 'number', new: 'number', transforming: 'boolean', rising: 'boolean' }
	},
	'form.changed': {
		about: 'The woodcutter changes shape.',
		fields: { from: FORMS, to: FORMS, cause: FORM_CAUSES }
	},
	'form.renewed': { about: 'A beast’s wereness is filled again.', fields: { cause: FORM_CAUSES } }
} as const satisfies EventDefinitions;
