import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colour = (name: string): string => `var(--color-${name})`;
const machinery = { fontFamily: 'var(--font-mono)', fontSize: '0.78em' };

/** What is spoken is set in the book face, and what is not in a smaller typewriter's, so the prose stands out. */
const colouring = HighlightStyle.define([
	{ tag: tags.labelName, color: colour('moon'), ...machinery },
	{ tag: [tags.keyword, tags.definition(tags.propertyName)], color: colour('ember') },
	{ tag: [tags.controlOperator, tags.operator], color: colour('ember'), fontWeight: '700' },
	{ tag: [tags.literal, tags.string], color: colour('moss') },
	{ tag: tags.comment, color: colour('faded'), fontStyle: 'italic' }
]);

const frame = EditorView.theme(
	{
		'&': { height: '100%', fontSize: 'var(--text-lg)', color: colour('paper') },
		'&.cm-focused': { outline: 'none' },
		'.cm-scroller': { fontFamily: 'var(--font-book)', lineHeight: '1.55' },
		'.cm-content': { padding: '0.75rem 0 10rem', caretColor: colour('ember') },
		'.cm-line': { padding: '0 1rem 0 0.25rem' },
		'.cm-gutters': { background: colour('night'), color: colour('faded'), border: 'none' },
		'.cm-lineNumbers .cm-gutterElement': {
			...machinery,
			fontSize: '0.65em',
			lineHeight: '2.4',
			paddingLeft: '0.75rem'
		},
		'.cm-activeLineGutter': { background: 'none' },
		'.cm-activeLine': { background: 'rgb(255 255 255 / 0.045)' },
		'.cm-tooltip': {
			background: colour('raised'),
			border: `1px solid ${colour('line')}`,
			borderRadius: '0.5rem',
			fontSize: 'var(--text-sm)',
			maxWidth: 'min(26rem, 90vw)'
		},
		'.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
			padding: '0.3rem 0.6rem',
			...machinery,
			fontSize: '0.85em'
		},
		'.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
			background: colour('ember'),
			color: colour('ink')
		},
		'.cm-completionDetail': { fontFamily: 'var(--font-book)', fontSize: '1.1em' },
		'.cm-diagnostic-error': { borderLeftColor: colour('danger') },
		'.cm-diagnostic-warning': { borderLeftColor: colour('ember') }
	},
	{ dark: true }
);

/** In a data file the indents carry meaning, so they have to line up. */
export const dataFace: Extension = EditorView.theme({ '.cm-line': machinery });

export const theme: Extension = [frame, syntaxHighlighting(colouring)];
