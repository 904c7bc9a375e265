<script lang="ts">
	import { acceptCompletion, autocompletion, startCompletion } from '@codemirror/autocomplete';
	import { defaultKeymap, history, historyKeymap, isolateHistory, undo } from '@codemirror/commands';
	import { yaml } from '@codemirror/lang-yaml';
	import { lintGutter, setDiagnostics } from '@codemirror/lint';
	import { EditorState, type Extension } from '@codemirror/state';
	import { EditorView, highlightActiveLine, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
	import { InkLanguageSupport } from '@mavnn/codemirror-lang-ink';
	import { onMount, tick, untrack } from 'svelte';
	import { tidyText } from '$lib/authoring/decode';
	import { isBitmap, isData, isStory } from '$lib/authoring/file-names';
	import { getStudio } from '../studio.svelte';
	import { changeBetween } from './change';
	import { completions } from './completion';
	import { lineDirection } from './line-direction';
	import { dataFace, theme } from './theme';

	/** What ink needs and a phone's keyboard hides. */
	const MARKS = ['#', '*', '[]', '{}', '""', '->', '~', '='];

	const studio = getStudio();
	const { drafts } = studio;
	/** Each file keeps its cursor and its undo history while another is open. */
	const states: Record<string, EditorState> = Object.create(null);
	let parent: HTMLElement;
	let view: EditorView | undefined = $state.raw();
	let shown = '';

	const ink = [
		InkLanguageSupport({}),
		lineDirection,
		autocompletion({
			override: [(context) => completions(studio.names, studio.report.known)(context)],
			icons: false,
			activateOnCompletion: ({ apply }) => /[. ]$/.test(String(apply))
		}),
		EditorView.contentAttributes.of({ spellcheck: 'true' })
	];
	const languageOf = (path: string): Extension =>
		isData(path) ? [yaml(), dataFace] : isStory(path) ? ink : dataFace;

	const extensions = [
		lineNumbers(),
		lintGutter(),
		history(),
		highlightActiveLine(),
		keymap.of([{ key: 'Tab', run: acceptCompletion }, ...defaultKeymap, ...historyKeymap]),
		theme,
		EditorView.lineWrapping,
		// Room under the cursor for its completions, and for the list of problems to grow.
		EditorView.scrollMargins.of(({ scrollDOM }) => ({ bottom: scrollDOM.clientHeight / 4 })),
		EditorView.contentAttributes.of({ 'aria-label': 'Story file', tabindex: '0' }),
		EditorView.clipboardInputFilter.of((text) => (/[\r\n]/.test(text) ? tidyText(text) : text)),
		// A dropped file is opened as a draft of its own, by the page.
		EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
		EditorView.updateListener.of(changed)
	];

	function changed({ state, docChanged, transactions }: ViewUpdate): void {
		const { head } = state.selection.main;
		const line = state.doc.lineAt(head);
		[studio.line, studio.column] = [line.number, head - line.from];
		const text = docChanged ? state.doc.toString() : undefined;
		if (text !== undefined && text !== drafts.open?.text) void drafts.put({ path: shown, text });
		else if (transactions.some((transaction) => transaction.isUserEvent('select'))) studio.attend();
	}

	export function undoEdit(): void {
		if (view) undo(view);
	}

	function type(mark: string): void {
		if (!view) return;
		const { from, to } = view.state.selection.main;
		const paired = mark.length === 2 && mark !== '->';
		const insert = paired ? `${mark[0]}${view.state.sliceDoc(from, to)}${mark[1]}` : `${mark} `;
		view.dispatch({
			changes: { from, to, insert },
			selection: { anchor: from + insert.length - Number(paired) }
		});
		view.focus();
		startCompletion(view);
	}

	onMount(() => {
		view = new EditorView({ parent });
		return () => view?.destroy();
	});

	$effect(() => {
		const { path = '', text = '' } = drafts.open ?? {};
		// A bitmap has no text to show, and the editor waits behind it.
		const editor = isBitmap(path) ? undefined : view;
		untrack(() => {
			if (editor && path !== shown) {
				states[shown] = editor.state;
				shown = path;
				editor.setState(
					states[path] ?? EditorState.create({ doc: text, extensions: [extensions, languageOf(path)] })
				);
			}
			// Changed from outside the editor: as an edit, so that it can be undone.
			if (editor && editor.state.doc.toString() !== text) {
				editor.dispatch({
					changes: changeBetween(editor.state.doc.toString(), text),
					annotations: isolateHistory.of('full')
				});
			}
		});
	});

	$effect(() => {
		if (!view || isBitmap(drafts.path)) return;
		const { doc } = view.state;
		const diagnostics = studio.report.problems
			.filter(({ file }) => file === drafts.path)
			.map(({ line, severity, message }) => {
				const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
				return { from, to, severity, message };
			});
		untrack(() => view?.dispatch(setDiagnostics(view.state, diagnostics)));
	});

	$effect(() => {
		const { line, columns } = studio.jump ?? {};
		if (line === undefined) return;
		// The editor may be hidden until the page has caught up.
		void tick().then(() => {
			if (!view || isBitmap(drafts.path)) return;
			const { from, to } = view.state.doc.line(Math.min(line, view.state.doc.lines));
			const [anchor = to, head = to] = columns?.map((column) => Math.min(from + column, to)) ?? [];
			view.dispatch({
				selection: { anchor, head },
				userEvent: 'select',
				effects: EditorView.scrollIntoView(anchor, { y: 'center' })
			});
			// Enter in the search must not be followed by an Enter that overwrites what was found.
			if (!columns || !(document.activeElement instanceof HTMLInputElement)) view.focus();
		});
	});
</script>

<div bind:this={parent} hidden={isBitmap(drafts.path)} class="min-h-0 flex-1 overflow-hidden"></div>
<!-- One row from 360 px up, since a phone's keyboard leaves little height for the text. -->
<div
	role="group"
	aria-label="Ink marks"
	hidden={!isStory(drafts.path)}
	class="flex flex-wrap border-t border-line bg-bark lg:hidden"
>
	{#each MARKS as mark (mark)}
		<button
			type="button"
			class="min-h-[44px] min-w-[44px] flex-1 font-mono text-sm text-ember"
			aria-label="Type {mark}"
			onclick={() => type(mark)}
		>
			{mark}
		</button>
	{/each}
</div>
