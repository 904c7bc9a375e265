<script lang="ts">
	import { CATALOGUE } from '$lib/authoring/catalogue';
	import type { Listing } from '$lib/authoring/catalogue';
	import { getStudio } from '../studio.svelte';

	const studio = getStudio();
	const ink = (name: string, about: string): Listing => ({ name, about, detail: '' });
	const ids = $derived(
		(['cast', 'items', 'places', 'creatures', 'buildings', 'terrains', 'skills', 'effects'] as const).map(
			(table) => ({
				name: table,
				about: '',
				detail: studio.names
					.idsOf(table)
					.map((id) => `\`${id}\``)
					.join(', ')
			})
		)
	);
	const everything: [string, Listing[]][] = $derived([
		[
			'Ink in brief',
			[
				ink('=== name ===', 'Begins a knot. With `# on:` under it, the knot is a storylet.'),
				ink('Woodcutter: Good morning.', 'Gives a line to someone in the cast.'),
				ink(
					'* [An answer]',
					'A choice. The lines under it are its branch; a line that begins with `-` is where the branches meet.'
				),
				ink('{player}', 'Says the value of a fact.'),
				ink('{raining: Wet.|Dry.}', 'Says one thing or another.'),
				ink('~ remember("key", true)', 'A line of logic. Read it later with `# when: memory.key`.'),
				ink('-> DONE', 'Ends the storylet. `-> name` goes on at another knot.')
			]
		],
		['Storylet tags', CATALOGUE.headTags],
		['Line tags', CATALOGUE.lineTags],
		['Functions', CATALOGUE.functions],
		['Events', CATALOGUE.events],
		['Facts', CATALOGUE.facts],
		['Ids', ids]
	]);
	let filter = $state('');
	const wanted = $derived(filter.trim().toLowerCase());
	const sections = $derived(
		everything
			.map(([title, all]) => ({
				title,
				found: all.filter(({ name, about, detail }) =>
					`${name} ${about} ${detail}`.toLowerCase().includes(wanted)
				)
			}))
			.filter(({ found }) => found.length)
	);
</script>

{#snippet marked(text: string)}
	{#each text.split('`') as part, index (index)}{#if index % 2}<code class="text-[0.8em] text-moss">
				{part}
			</code>{:else}{part}{/if}{/each}
{/snippet}

<div class="space-y-2 p-4">
	<h2 class="heading">Names you can use</h2>
	<input
		type="search"
		class="field"
		aria-label="Search the names"
		placeholder="Search: rain, promise, goose…"
		bind:value={filter}
	/>
	{#each sections as { title, found }, index (title)}
		<details open={index === 0 || wanted !== ''} class="border-b border-line">
			<summary class="py-2.5 font-bold">{title} <span class="note font-normal">{found.length}</span></summary>
			<dl class="pb-2 text-sm">
				{#each found as { name, about, detail } (name)}
					<dt class="font-mono text-xs text-moon">{name}</dt>
					<dd class="mb-2">
						{@render marked(about)} <span class="block text-faded">{@render marked(detail)}</span>
					</dd>
				{/each}
			</dl>
		</details>
	{:else}
		<p class="note">Nothing has those words in it.</p>
	{/each}
</div>
