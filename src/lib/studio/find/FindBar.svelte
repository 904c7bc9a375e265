<script lang="ts">
	import { counted } from '$lib/kernel/wording';
	import { getStudio } from '../studio.svelte';
	import { search, type Match, type Query } from './search';

	const SHOWN = 100;
	const IME_KEY = 229;
	const AROUND = { before: 24, after: 80 };
	const studio = getStudio();
	const { drafts, replacements } = studio;
	const query: Query = $state({ text: '', matchCase: false, wholeWords: false });
	let replacement = $state('');
	let said = $state('');
	const matches = $derived(search(drafts.files, query));
	const fileCount = $derived(new Set(matches.map(({ path }) => path)).size);

	function excerpt({ path, from, to, column }: Match): [string, string, string] {
		const text = drafts.find(path)?.text ?? '';
		const before = text.slice(from - Math.min(column, AROUND.before), from);
		return [
			column > AROUND.before ? `…${before}` : before,
			text.slice(from, to),
			text.slice(to, to + AROUND.after).replace(/\n[^]*/, '')
		];
	}

	function show({ path, line, column, from, to }: Match): void {
		studio.goTo(path, line, [column, column + to - from]);
	}

	function next(event: SubmitEvent): void {
		event.preventDefault();
		const isAhead = ({ line, column }: Match): boolean =>
			line > studio.line || (line === studio.line && column >= studio.column);
		const match =
			matches.find((match) => match.path > drafts.path || (match.path === drafts.path && isAhead(match))) ??
			matches[0];
		if (match) show(match);
	}

	function onkeydown({ key, isComposing, keyCode }: KeyboardEvent): void {
		// Safari ends a composition before its last key, which it marks only by this code.
		if (key !== 'Escape' || isComposing || keyCode === IME_KEY) return;
		studio.finding = false;
		studio.goTo(drafts.path, studio.line);
	}
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (Escape closes it from any of its controls) -->
<form
	role="search"
	aria-label="Find and replace"
	class="flex max-h-[55%] shrink-0 flex-col border-b border-line bg-bark text-sm"
	onsubmit={next}
	{onkeydown}
	oninput={() => (said = '')}
>
	<div class="grid grid-cols-2 gap-2 px-3 pt-2">
		<input
			class="field"
			aria-label="Find"
			placeholder="Find in all files"
			autocapitalize="off"
			bind:value={query.text}
			{@attach (field) => field.focus()}
		/>
		<input
			class="field"
			aria-label="Replace with"
			placeholder="Replace with"
			autocapitalize="off"
			bind:value={replacement}
		/>
	</div>
	<div class="flex flex-wrap items-center gap-x-3 gap-y-1 px-3 py-1">
		<label class="flex min-h-[44px] items-center gap-1.5">
			<input type="checkbox" class="size-5" bind:checked={query.matchCase} /> Match case
		</label>
		<label class="mr-auto flex min-h-[44px] items-center gap-1.5">
			<input type="checkbox" class="size-5" bind:checked={query.wholeWords} /> Whole words
		</label>
		<button class="btn max-lg:hidden" disabled={!matches.length}>Next</button>
		<button
			type="button"
			class="btn"
			aria-disabled={!matches.length}
			onclick={() => (said = replacements.apply(matches, replacement))}
		>
			Replace all
		</button>
	</div>
	<div class="flex items-center justify-between gap-2 px-3">
		<p role="status" class="text-faded">
			{said ||
				(query.text &&
					(matches.length ? `Found ${matches.length} in ${counted(fileCount, 'file')}.` : 'Not found.'))}
		</p>
		{#if replacements.done.length}
			<button type="button" class="link min-h-[44px] shrink-0" onclick={() => (said = replacements.undo())}>
				Undo replacing
			</button>
		{/if}
	</div>
	<ul aria-label="Found" class="min-h-0 overflow-y-auto">
		{#each matches.slice(0, SHOWN) as match (`${match.path} ${match.from}`)}
			{@const [before, found, after] = excerpt(match)}
			<li class="flex border-t border-line">
				<button
					type="button"
					class="min-h-[44px] min-w-0 flex-1 px-3 text-left -outline-offset-2 hover:bg-raised"
					onclick={() => show(match)}
				>
					<span class="block truncate text-xs text-faded">{match.path}, line {match.line}</span>
					<span class="block truncate">
						{before}<mark class="rounded bg-ember text-ink">{found}</mark>{after}
					</span>
				</button>
				<button
					type="button"
					class="px-3 text-ember -outline-offset-2 hover:bg-raised"
					aria-label="Replace in {match.path}, line {match.line}"
					onclick={() => (said = replacements.apply([match], replacement))}
				>
					Replace
				</button>
			</li>
		{/each}
		{#if matches.length > SHOWN}<li class="note border-t border-line px-3 py-2">
				And {matches.length - SHOWN} more.
			</li>{/if}
	</ul>
</form>
