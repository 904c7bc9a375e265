<script lang="ts">
	import { CATALOGUE } from '$lib/authoring/catalogue';
	import { isInk } from '$lib/authoring/file-names';
	import { COLUMNS, coverage } from '../coverage';
	import { getStudio } from '../studio.svelte';

	const studio = getStudio();
	const { rehearsal, drafts } = studio;
	let filter = $state('');
	let thinnest = $state(false);

	const mine = $derived(coverage(studio.report.storylets.map(({ storylet }) => storylet)));
	const shipped = $derived(coverage(rehearsal.shipped.flatMap(({ storylets }) => storylets)));
	const rows = $derived.by(() => {
		const all = [...shipped]
			.filter(([event]) => event.includes(filter.trim().toLowerCase()))
			.map(([event, counts]) => {
				const cells = counts.map((theirs, index) => ({ theirs, yours: mine.get(event)?.[index] ?? 0 }));
				return { event, cells, total: cells.reduce((sum, { theirs, yours }) => sum + theirs + yours, 0) };
			});
		return thinnest ? all.sort((a, b) => a.total - b.total) : all;
	});

	/** From nothing at none to half-strength at 200 lines, so that the figure stays readable. */
	const glow = (lines: number): string =>
		`color-mix(in srgb, var(--color-ember) ${Math.min(42, Math.log2(lines + 1) * 5.5)}%, var(--color-night))`;

	const about = (event: string): string | undefined =>
		CATALOGUE.events.find(({ name }) => name === event)?.about;

	function begin(event: string): void {
		if (!isInk(drafts.path)) drafts.create('remarks', 'INCLUDE heartwood.ink\n');
		const { path, text } = drafts.open ?? { path: '', text: '' };
		let knot = `on_${event.replaceAll('.', '_')}`;
		while (text.includes(`= ${knot} `)) knot += '_again';
		const head = `${text.trimEnd()}\n\n// ${about(event)}\n=== ${knot} ===\n# on: ${event}\n`;
		void drafts.put({ path, text: `${head}\n-> DONE\n` });
		studio.goTo(path, head.split('\n').length);
	}
</script>

<div class="space-y-3 p-4">
	<h2 class="heading">Coverage</h2>
	<p class="text-sm text-faded">
		The game's lines for each event, by the form that they ask for, with yours as <b class="text-paper">
			+n
		</b>. Choose an event to write for it.
	</p>
	<div class="flex flex-wrap gap-2">
		<input
			type="search"
			class="field flex-[1_1_9rem]"
			aria-label="Find an event"
			placeholder="Find an event"
			bind:value={filter}
		/>
		<button
			type="button"
			class="btn shrink-0 text-sm"
			aria-pressed={thinnest}
			onclick={() => (thinnest = !thinnest)}
		>
			Thinnest first
		</button>
	</div>
	<table class="w-full min-w-[21rem] table-fixed border-separate border-spacing-0.5 text-center text-xs">
		<thead class="sticky top-0 bg-bark text-faded">
			<tr>
				<th scope="col" class="w-[38%] py-1 text-left font-normal">event</th>
				{#each COLUMNS as column (column)}<th scope="col" class="font-normal whitespace-nowrap">
						{column}
					</th>{/each}
			</tr>
		</thead>
		<tbody>
			{#each rows as { event, cells } (event)}
				<tr>
					<th scope="row" class="text-left font-normal">
						<button
							type="button"
							class="min-h-[44px] w-full text-left lg:min-h-8 text-sm wrap-anywhere hover:text-ember"
							title={about(event)}
							onclick={() => begin(event)}
						>
							{event}
						</button>
					</th>
					{#each cells as { theirs, yours }, index (index)}
						<td
							class={[
								'rounded lining-nums',
								yours && 'outline -outline-offset-1 outline-paper',
								!theirs && !yours && 'text-faded'
							]}
							style:background={glow(theirs + yours)}
						>
							{theirs || (yours ? '' : '–')}{#if yours}<b>+{yours}</b>{/if}
						</td>
					{/each}
				</tr>
			{/each}
		</tbody>
	</table>
</div>
