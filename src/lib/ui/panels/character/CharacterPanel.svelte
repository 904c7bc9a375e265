<script lang="ts">
	import { statusView } from '$lib/character';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import Meter from '$lib/ui/parts/Meter.svelte';
	import { getSession } from '$lib/ui/session';
	import Attributes from './Attributes.svelte';
	import Body from './Body.svelte';
	import Bonuses from './Bonuses.svelte';
	import Rates from './Rates.svelte';
	import Skills from './Skills.svelte';

	const session = getSession();
	const { forms, classes } = session.game.ctx.data;
	// Settled on opening, so the page does not jump when the last point is spent.
	const attributesFirst = session.game.ctx.character.unspentPoints > 0;
	const status = $derived(statusView(session.game.ctx));
	const title = $derived.by(() => {
		const calling = classes[status.class ?? '']?.name ?? forms.human.name;
		if (status.dead) return `Ghost of a ${calling}`;
		if (status.form !== 'human') return forms[status.form].name;
		return status.might === 'normal' ? calling : `${calling}, feeling ${status.might}`;
	});
</script>

<div class="space-y-6">
	<section aria-label="Who you are" class="grid items-end gap-x-8 gap-y-2 @lg:grid-cols-2">
		<div>
			<p class="text-xl font-bold">{title}</p>
			<p class="note">
				{status.dead
					? 'Nothing is lost but a little health, and sleep brings that back.'
					: forms[status.form].about}
			</p>
		</div>
		<Meter
			label="Level {status.level}"
			value={status.xp}
			max={status.xpToNext}
			tone="moon"
			text="{Math.floor(status.xp)} of {status.xpToNext} experience"
		/>
	</section>
	{#if attributesFirst}<Attributes />{/if}
	<div class="grid gap-x-8 gap-y-6 @lg:grid-cols-2">
		<div class="min-w-0 space-y-4">
			<Rates />
			<div class="flex flex-wrap gap-2">
				<ActionButton command={{ do: 'rest' }}>Sit down</ActionButton>
				<ActionButton command={{ do: 'train' }}>Lift a log</ActionButton>
			</div>
		</div>
		<div class="min-w-0 space-y-6">
			<Body />
			<Skills />
			<Bonuses />
		</div>
	</div>
	{#if !attributesFirst}<Attributes />{/if}
</div>
