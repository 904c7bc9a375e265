<script lang="ts">
	import { getStudio } from '../studio.svelte';
	import BotRun from './BotRun.svelte';
	import { isPassage, type MapNode } from './graph';
	import MapSheet from './MapSheet.svelte';
	import { markOf, type Mark } from './marks';
	import { reachedIn } from './reached';
	import { sheetsOf } from './sheets';
	import { storyGraph } from './story-graph';

	const SCOPES = ['All files', 'This file', 'Not yet heard'] as const;
	const NODES_A_PAGE = 150;
	const ZOOM = { least: 0.4, most: 2, step: 1.25 };

	const studio = getStudio();
	const { drafts, heard } = studio;
	let scope: (typeof SCOPES)[number] = $state('All files');
	let filter = $state('');
	let zoom = $state(1);
	let pages = $state(1);
	let room = $state(0);

	const graph = $derived(storyGraph(studio.checked, studio.report));
	const rehearsed = $derived(reachedIn(graph, heard.by('rehearsal')));
	const played = $derived(reachedIn(graph, heard.by('bots')));
	const mark = (node: MapNode): Mark | undefined => markOf(node, rehearsed, played);
	const passages = $derived(graph.nodes.filter(isPassage));
	const never = $derived(passages.filter((node) => mark(node)?.state === 'never').length);
	const current = $derived(
		passages.findLast(({ file, line }) => file === drafts.path && line <= studio.line)?.id
	);

	const sheets = $derived.by(() => {
		const words = filter.trim().toLowerCase();
		const has = ({ label, note, lines }: MapNode): boolean =>
			[label, note ?? '', ...lines.map(({ text }) => text)].some((text) =>
				text.toLowerCase().includes(words)
			);
		const found = new Set(graph.nodes.filter(has).map(({ id }) => id));
		// A memory's name finds whatever writes or reads it.
		const memories = new Set(graph.nodes.filter((node) => !isPassage(node) && has(node)).map(({ id }) => id));
		const users = new Set(
			graph.edges.flatMap(({ from, to }) => (memories.has(from) ? to : memories.has(to) ? from : []))
		);
		const inScope = (node: MapNode): boolean =>
			scope === 'This file'
				? node.file === drafts.path
				: scope === 'All files' || mark(node)?.state !== 'reached';
		return sheetsOf(graph, (node) => (found.has(node.id) || users.has(node.id)) && inScope(node));
	});
	/** Only what is shown is laid out. */
	const shown = $derived.by(() => {
		let left = pages * NODES_A_PAGE;
		return sheets.filter(({ nodes }) => (left -= nodes.length) + nodes.length > 0);
	});
</script>

<div class="space-y-2 border-b border-line p-3 text-sm">
	<h2 class="sr-only">Map of the story</h2>
	<div class="flex gap-2" oninput={() => (pages = 1)}>
		<select class="field w-auto" aria-label="Show" bind:value={scope}>
			{#each SCOPES as name (name)}<option>{name}</option>{/each}
		</select>
		<input
			type="search"
			class="field flex-1"
			aria-label="Search the map"
			placeholder="A knot, a memory, a word"
			bind:value={filter}
		/>
	</div>
	<div class="flex flex-wrap items-center gap-2">
		<BotRun />
		<button type="button" class="btn mr-auto" onclick={() => heard.forget()}>Clear marks</button>
		<button
			type="button"
			class="btn"
			aria-label="Zoom out"
			onclick={() => (zoom = Math.max(ZOOM.least, zoom / ZOOM.step))}
		>
			−
		</button>
		<button
			type="button"
			class="btn"
			aria-label="Zoom in"
			onclick={() => (zoom = Math.min(ZOOM.most, zoom * ZOOM.step))}
		>
			+
		</button>
	</div>
	<p class="text-faded">
		<b class={never ? 'text-danger' : 'text-moss'}>{never} of {passages.length}</b> never reached by a rehearsal
		or a bot.
	</p>
</div>
<section aria-label="Map" class="min-h-0 flex-1 overflow-auto bg-night p-2">
	<div class="flex flex-wrap items-start justify-center-safe gap-x-2 gap-y-6" bind:clientWidth={room}>
		{#each shown as sheet, index (index)}
			<MapSheet
				{sheet}
				{room}
				{zoom}
				{current}
				markOf={mark}
				onopen={({ file, line }) => studio.goTo(file, line)}
			/>
		{:else}
			<p class="note p-6">
				{passages.length ? 'Nothing on the map answers to that.' : 'Write a knot, and it is drawn here.'}
			</p>
		{/each}
	</div>
	{#if shown.length < sheets.length}
		<button type="button" class="btn mx-auto my-4 flex" onclick={() => pages++}>
			Show more ({sheets.length - shown.length} to come)
		</button>
	{/if}
</section>
