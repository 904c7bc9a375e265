<script lang="ts">
	import StageFrame from '../stage/StageFrame.svelte';
	import { getStudio } from '../studio.svelte';
	import EventForm from './EventForm.svelte';
	import FactsForm from './FactsForm.svelte';
	import TakeLog from './TakeLog.svelte';
	import ThreadForm from './ThreadForm.svelte';

	const TOOLS = ['Play', 'Event', 'Facts', 'Time', 'Thread'] as const;
	const ABSENCES = { Tomorrow: 1, 'In a week': 7 };
	const studio = getStudio();
	const { rehearsal } = studio;
	let sound = $derived(studio.settings.sound);
	let stage: StageFrame | undefined = $state();
	let tool: (typeof TOOLS)[number] = $state('Play');
	const starts: { id: string; storylet: string; from?: string }[] = $derived([
		...rehearsal.entrances,
		...(rehearsal.withShipped ? rehearsal.shipped : []).flatMap((file) =>
			file.storylets.map(({ id }) => ({ id, storylet: id }))
		)
	]);
	const start = $derived(starts.find(({ id }) => id === rehearsal.picked) ?? starts[0]);
	const storylet = $derived(start && rehearsal.library.find(start.storylet));
	/** Of the storylet that was played last. */
	const caveats = $derived(rehearsal.take.beats.findLast(({ cue }) => cue.kind !== 'choose')?.caveats ?? []);
	const factsSet = $derived(Object.keys(rehearsal.facts).length);
</script>

<h2 class="sr-only">Rehearsal</h2>
<div role="group" aria-label="Shown as" class="flex flex-wrap border-b border-line px-3 text-sm">
	<button
		type="button"
		class="tab px-2.5"
		aria-pressed={!studio.onStage}
		onclick={() => (studio.onStage = false)}
	>
		Script
	</button>
	<button
		type="button"
		class="tab px-2.5"
		aria-pressed={studio.onStage}
		onclick={() => (studio.onStage = true)}
	>
		Stage
	</button>
	{#if studio.onStage}
		<label class="ml-auto flex items-center gap-2 px-2 text-faded">
			<input type="checkbox" class="size-5" bind:checked={sound} /> Sound
		</label>
		<button type="button" class="tab px-2" onclick={() => (rehearsal.rewind(), stage?.replay())}>
			From the top
		</button>
	{/if}
</div>
{#if studio.onStage}<StageFrame bind:this={stage} {sound} />{:else}<TakeLog />{/if}
{#if caveats.length}
	<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
	<ul
		aria-label="In a real game"
		class="max-h-24 shrink-0 space-y-1 overflow-y-auto border-t border-line px-3 py-1.5 text-sm text-faded"
		tabindex="0"
	>
		{#each caveats as caveat (caveat)}<li>{caveat}</li>{/each}
	</ul>
{/if}
<div class="max-h-[58%] shrink-0 space-y-2 overflow-y-auto border-t border-line p-3 pt-1">
	<div role="group" aria-label="Rehearsal tools" class="flex flex-wrap text-sm">
		{#each TOOLS as name (name)}
			<button type="button" class="tab px-2.5" aria-pressed={tool === name} onclick={() => (tool = name)}>
				{name === 'Play' ? 'Storylet' : name}{name === 'Facts' && factsSet ? ` (${factsSet})` : ''}
			</button>
		{/each}
		<button type="button" class="tab ml-auto px-2" onclick={() => rehearsal.undo()}>Back</button>
		<button type="button" class="tab px-2" onclick={() => rehearsal.clear()}>Clear</button>
	</div>
	{#if tool === 'Play'}
		<div class="flex gap-2">
			<select
				class="field"
				aria-label="Storylet to play"
				value={start?.id}
				onchange={({ currentTarget }) => (rehearsal.picked = currentTarget.value)}
			>
				{#each new Set(starts.map(({ id }) => id)) as id (id)}<option value={id}>{id}</option>{/each}
			</select>
			<button
				type="button"
				class="btn btn-primary shrink-0"
				disabled={!storylet}
				onclick={() => storylet && rehearsal.play(storylet, { from: start?.from })}
			>
				Play
			</button>
		</div>
	{:else if tool === 'Event'}
		<EventForm />
	{:else if tool === 'Facts'}
		<FactsForm />
	{:else if tool === 'Thread'}
		<ThreadForm />
	{:else}
		<label class="flex flex-wrap items-center justify-between gap-x-2">
			The player’s date and time
			<input type="datetime-local" class="field w-auto" bind:value={rehearsal.now} />
		</label>
		<div class="flex flex-wrap items-center gap-2">
			<span class="flex-1">Let time run for</span>
			{#each [1, 5, 20] as minutes (minutes)}
				<button
					type="button"
					class="btn"
					onclick={() => rehearsal.add({ kind: 'wait', seconds: minutes * 60 })}
				>
					{minutes} min
				</button>
			{/each}
		</div>
		<div class="flex flex-wrap items-center gap-2">
			<span class="flex-1">Come back</span>
			{#each Object.entries(ABSENCES) as [when, days] (days)}
				<button type="button" class="btn" onclick={() => rehearsal.add({ kind: 'return', days })}>
					{when}
				</button>
			{/each}
		</div>
	{/if}
	<label class="flex min-h-8 items-center gap-2 text-sm text-faded">
		<input type="checkbox" class="size-5" bind:checked={rehearsal.withShipped} />
		Rehearse among the game's own stories
	</label>
</div>
