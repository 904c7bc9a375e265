<script lang="ts">
	import type { Attribute } from '$lib/character/levels/state';
	import { capitalise, counted } from '$lib/kernel/wording';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import Stepper from '../parts/Stepper.svelte';

	const USES: Record<Attribute, string> = {
		strength: 'Carry 5 kg a point; more health as you level',
		dexterity: 'Aim and dodging; more stamina as you level',
		constitution: 'Slower needs; more health and stamina as you level',
		perception: 'Notice more, and much more at 5 and 15',
		intelligence: '5 mana a point, for abilities',
		luck: 'Finer things from your own hands'
	};

	const { attributes, points }: { attributes: Record<Attribute, number>; points: number } = $props();
	let plan: Partial<Record<Attribute, number>> = $state({});
	const planned = $derived(Object.entries(plan).filter(([, count]) => count > 0));
	const left = $derived(planned.reduce((rest, [, count]) => rest - count, points));
	const deltas = $derived(Object.fromEntries(planned.map(([name, count]) => [name.toUpperCase(), count])));
</script>

<div class={[points > 0 && 'card border-ember']}>
	{#if points > 0}<p role="status" class="mb-2 text-ember">{counted(left, 'point')} to spend</p>{/if}
	<ul class="grid grid-cols-1 gap-x-8 gap-y-2 @lg:grid-cols-2">
		{#each Object.keys(USES) as Attribute[] as name (name)}
			<li class="flex flex-wrap items-center justify-end gap-x-2">
				<div class="min-w-0 flex-1 basis-28">
					<p class="leading-tight">{capitalise(name)}</p>
					<p class="text-xs leading-tight text-faded">{USES[name]}</p>
				</div>
				{#if points > 0}
					{@const count = plan[name] ?? 0}
					<Stepper
						less="Less {name}"
						more="More {name}"
						{count}
						most={count + left}
						base={attributes[name]}
						onchange={(next) => (plan[name] = next)}
					/>
				{:else}
					<span class="text-lg font-bold lining-nums">{attributes[name]}</span>
				{/if}
			</li>
		{/each}
	</ul>
	{#if points > 0}
		<ActionButton
			command={{ do: 'allocate_points', deltas }}
			primary
			class="mt-3 w-full"
			confirm="Add {planned
				.map(([name, count]) => `${count} ${name}`)
				.join(', ')}? Points cannot be taken back."
			ondone={() => (plan = {})}
		>
			Spend points
		</ActionButton>
	{/if}
</div>
