<script lang="ts">
	import { middleOfPlace, TOUCH } from '$lib/art/camp/places';
	import type { Pair } from '$lib/art/paper/piece';
	import { viewHeight } from '$lib/art/valley/blocking';
	import { middleOfPlot, plotsOf } from '$lib/art/valley/scenery';
	import { capitalise } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import type { readCamp } from '$lib/runtime/views/panels/camp';
	import Scene from '$lib/ui/scene/Scene.svelte';

	type Camp = ReturnType<typeof readCamp>;

	interface Props extends Pick<Camp, 'places' | 'ornaments'> {
		/** Every place is a button, and not only those with something in them. */
		placing: boolean;
		chosen: string;
		ontouch: (place: Camp['places'][number]) => void;
	}

	const { places, ornaments, placing, chosen, ontouch }: Props = $props();

	/** In units: the width of the camp, the least sky, and the ground shown below it. */
	const [ACROSS, SKY, BELOW] = [320, 220, 16];
	const LARGEST_UNIT = 1.35;
	const session = getSession();
	let width = $state(0);
	const model = $derived(session.view.valley.scene);
	const plots = $derived(plotsOf(model.place, model.buildings));
	const unit = $derived(Math.min(LARGEST_UNIT, width / ACROSS));
	const sky = $derived(Math.max(SKY, viewHeight(model) + 8, ...plots.map(({ at }) => TOUCH - at[1])));
	const frame = $derived({ width, unit, horizon: sky * unit, foreground: 0 });

	const around = ([x, y]: Pair): string =>
		`left:${width / 2 + (x - TOUCH / 2) * unit}px;top:${(sky + y - TOUCH / 2) * unit}px;width:${TOUCH * unit}px;height:${TOUCH * unit}px`;
	const nameOf = (id?: string): string => capitalise(t(ornaments.find((one) => one.id === id)?.name ?? ''));
</script>

<div
	bind:clientWidth={width}
	class="relative -mx-[16px] -mt-[16px] min-h-[236px]"
	style:height="{(sky + BELOW) * unit}px"
	dir="ltr"
	role="group"
	aria-label={t('The camp')}
>
	{#if width}
		<Scene {model} figures={[]} {frame} still />
		{#each places.filter(({ holds }) => placing || holds) as place (place.id)}
			{@const { id, name, holds } = place}
			<button
				type="button"
				class={['spot', { placing, chosen: holds && holds === chosen }]}
				style={around(middleOfPlace(id))}
				data-place={id}
				data-free={holds ? undefined : ''}
				aria-label={holds ? `${nameOf(holds)}. ${t(name)}` : t(name)}
				onclick={() => ontouch(place)}
			></button>
		{/each}
		{#each placing ? [] : plots as { id, name, at } (id)}
			<button
				type="button"
				class="spot"
				style={around(middleOfPlot(at))}
				aria-label={capitalise(t(name))}
				onclick={() => session.send({ do: 'point', thing: 'building', which: id })}
			></button>
		{/each}
	{/if}
</div>

<style>
	.spot {
		position: absolute;
		border-radius: 50%;
		outline-offset: -2px;
		-webkit-tap-highlight-color: transparent;
	}
	.placing::before,
	.chosen::before {
		content: '';
		position: absolute;
		inset: 10%;
		border: 2px dashed #fff6e0;
		border-radius: 50%;
		box-shadow: 0 0 0 2px #17121c99;
	}
	.placing[data-free]::before {
		background: #17121c55;
	}
	.chosen::before {
		border: 2px solid #ffb347;
	}
</style>
