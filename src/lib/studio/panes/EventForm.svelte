<script lang="ts">
	import { OFFERS } from '$lib/authoring/names';
	import { own } from '$lib/kernel/values';
	import { fieldsMeeting } from '../rehearsal/values';
	import { getStudio } from '../studio.svelte';
	import ValueInput from './ValueInput.svelte';

	const studio = getStudio();
	const { rehearsal } = studio;
	const { names } = $derived(studio);
	const mine = $derived(studio.openStorylets);
	let picked: string | undefined = $state();
	/** Until another is picked, the event that the open file answers, with the fields that it asks for. */
	const event = $derived(picked ?? mine.flatMap(({ on }) => on).find((name) => own(OFFERS, name)) ?? 'idle');
	let fields = $derived(fieldsMeeting(event, mine.find(({ on }) => on.includes(event))?.when ?? [], names));
</script>

<div class="flex gap-2">
	<select
		class="field"
		aria-label="Event"
		value={event}
		onchange={({ currentTarget }) => (picked = currentTarget.value)}
	>
		{#each Object.keys(OFFERS).sort() as name (name)}<option>{name}</option>{/each}
	</select>
	<button
		type="button"
		class="btn btn-primary shrink-0"
		onclick={() => rehearsal.add({ kind: 'fire', event, fields })}
	>
		Fire
	</button>
</div>
{#each Object.entries(fields) as [name, value] (`${event} ${name}`)}
	<ValueInput {name} {event} {value} onchange={(next) => (fields = { ...fields, [name]: next })} />
{/each}
