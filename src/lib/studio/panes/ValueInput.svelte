<script lang="ts">
	import { meaningsOf } from '$lib/authoring/checks/facts';
	import type { Value } from '$lib/kernel/values';
	import { typedValue } from '../rehearsal/values';
	import { getStudio } from '../studio.svelte';

	interface Props {
		/** A fact, or a field of `event`. */
		name: string;
		event?: string;
		value: Value | undefined;
		onchange: (value: Value) => void;
	}

	const { name, event = '', value, onchange }: Props = $props();
	const studio = getStudio();
	const { names } = $derived(studio);
	const kind = $derived(meaningsOf(name, [event])[0]?.kind ?? 'text');
	const options = $derived(kind === 'boolean' ? ['true', 'false'] : names.valuesOf(kind, name));
</script>

<label class="grid min-w-0 flex-1 grid-cols-2 items-center gap-2">
	<span class="font-mono text-xs wrap-anywhere text-moon">{name}</span>
	{#if options}
		<select
			class="field"
			value={String(value)}
			onchange={({ currentTarget }) => onchange(typedValue(currentTarget.value))}
		>
			{#each options as option (option)}<option>{option}</option>{/each}
		</select>
	{:else}
		<input
			class="field"
			type={kind === 'number' ? 'number' : 'text'}
			step="any"
			{value}
			onchange={({ currentTarget }) =>
				onchange(kind === 'number' ? Number(currentTarget.value) : typedValue(currentTarget.value))}
		/>
	{/if}
</label>
