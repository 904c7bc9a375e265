import * as v from 'valibot';
import { condition, names, text, type DataSchemas } from '../../kernel/schema';
import type { SpeechData } from '../context';

/** The kinds of storylet that a chapter can take in without listing them. */
const GATHERED = ['tale', 'scene', 'monologue', 'cutscene', 'present', 'gathering'] as const;

export const data = {
	speech: () => v.strictObject({ keptOnBeginningAgain: names }),
	keepsakes: (idIn) =>
		v.optional(
			v.record(
				v.string(),
				v.strictObject({
					title: text,
					/** The chapter is out of sight until this holds, or it has a page. */
					when: v.optional(condition),
					/** Written by its blanks. */
					blank: text,
					/** Whether the player may know how many pages are missing. If not, one blank stands for all. */
					counted: v.optional(v.union([v.boolean(), condition]), false),
					gathers: v.optional(v.picklist(GATHERED)),
					/** Facts that never change once set. What they have ruled out leaves no blank. */
					final: v.optional(v.array(text), []),
					pages: v.optional(
						v.array(
							v.strictObject({
								title: text,
								when: v.optional(condition),
								caption: v.optional(text),
								portrait: v.optional(text),
								item: v.optional(idIn('items')),
								/** Storylets, or whole story files, to be read again. */
								tellings: v.optional(v.array(text), [])
							})
						),
						[]
					)
				})
			),
			{}
		)
} satisfies DataSchemas;

export type ChapterData = SpeechData['keepsakes'][string];
