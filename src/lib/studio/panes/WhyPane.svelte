<script lang="ts">
	import { counted } from '$lib/kernel/wording';
	import { describeFields } from '$lib/playtest/transcript';
	import { whysOf } from '../rehearsal/take';
	import { rulings } from '../rehearsal/why';
	import { getStudio } from '../studio.svelte';

	const LABELS = { chosen: 'Chosen', open: 'Could play', out: 'Ruled out' };
	const studio = getStudio();
	const { rehearsal } = studio;
	const whys = $derived(whysOf(rehearsal.take));
	const why = $derived(whys.find((why) => why === rehearsal.asked) ?? whys.at(-1));
	const fileOf = (id: string): string | undefined =>
		studio.report.storylets.find(({ storylet }) => storylet.id === id)?.file;
	const all = $derived(why ? rulings(why) : []);
	/** Among hundreds of the game's own, the writer's come straight after the one chosen. */
	const listed = $derived(
		all.toSorted(
			(a, b) =>
				Number(b.standing === 'chosen') - Number(a.standing === 'chosen') ||
				Number(!fileOf(a.storylet.id)) - Number(!fileOf(b.storylet.id))
		)
	);
</script>

<div class="space-y-3 p-4">
	<h2 class="heading">Why this line?</h2>
	{#if why}
		{#if whys.length > 1}
			<select
				class="field"
				aria-label="Moment"
				value={whys.indexOf(why)}
				onchange={({ currentTarget }) => (rehearsal.asked = whys[currentTarget.selectedIndex])}
			>
				{#each whys as { event, winner }, index (index)}<option value={index}>
						{index + 1}. {event}{winner ? `: ${winner}` : ''}
					</option>{/each}
			</select>
		{/if}
		<p>
			<code class="text-sm text-moon">{why.event}</code> offers {counted(listed.length, 'storylet')}.
			<span class="block font-mono text-xs text-faded">{describeFields(why.fields)}</span>
		</p>
		<ul aria-label="Candidates" class="space-y-2">
			{#each listed as { storylet, standing, reason, clauses }, index (index)}
				{@const file = fileOf(storylet.id)}
				<li class={['card space-y-1.5', standing === 'chosen' && 'border-moss']}>
					<p class="flex flex-wrap items-baseline justify-between gap-x-2">
						{#if file}
							<button
								type="button"
								class="link min-h-[44px] min-w-0 text-left font-bold"
								onclick={() => studio.goTo(file, storylet.line)}
							>
								{storylet.id}
							</button>
						{:else}
							<b class="min-w-0">{storylet.id}</b>
						{/if}
						<span
							class={['text-sm', { chosen: 'text-moss', open: 'text-moon', out: 'text-danger' }[standing]]}
						>
							{LABELS[standing]}
						</span>
					</p>
					<p class="text-sm">{reason}</p>
					{#each clauses as { text, holds, actual }, place (place)}
						<p class={['font-mono text-xs', holds ? 'text-faded' : 'text-danger']}>
							<span role="img" aria-label={holds ? 'Holds:' : 'Fails:'}>{holds ? '✓' : '✗'}</span>
							{text}{holds ? '' : ` (it is ${actual})`}
						</p>
					{/each}
					{#if clauses.some(({ holds }) => !holds)}
						<button
							type="button"
							class="btn text-sm"
							onclick={() => (rehearsal.satisfy(storylet, why.event), studio.show('Rehearse'))}
						>
							Make it true and fire again
						</button>
					{/if}
				</li>
			{/each}
		</ul>
		<p class="note">
			Highest priority wins; then what has not been heard lately; then the most clauses; then a draw.
		</p>
	{:else}
		<p class="note">
			Fire an event, play a storylet or let time run in the rehearsal. Every storylet that could answer is
			then listed here, with what ruled it out.
		</p>
	{/if}
</div>
