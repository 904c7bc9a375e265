<script lang="ts">
	import { fly, type FlyParams, type TransitionConfig } from 'svelte/transition';
	import Drift from './Drift.svelte';
	import { natureOn } from '$lib/art/seasons/nature';
	import Backdrop from './Backdrop.svelte';
	import { isJourney, type Figure } from '$lib/art/valley/blocking';
	import { describeScene } from '$lib/art/valley/describe';
	import type { Frame } from '$lib/art/valley/frame';
	import { perform, type Gesture } from './gestures';
	import { lazyArt } from '$lib/ui/pictures/drawings.svelte';
	import type { SceneModel } from '$lib/art/valley/model';
	import Puppet from './Puppet.svelte';
	import { ordersFor } from '$lib/art/valley/orders';
	import { prepareNext } from './prepare';
	import { lighting } from '$lib/art/valley/sky';
	import Sky from './Sky.svelte';
	import './scene.css';
	import './motion.css';

	interface Props {
		model: SceneModel;
		figures: Figure[];
		frame: Frame;
		still: boolean;
	}

	/** How long after a view appears the next is prepared, so that the work does not slow its fading in. */
	const SETTLING_MS = 900;

	const { model, figures, frame, still }: Props = $props();
	const afloat = $derived(model.doing === 'ferry');
	const passing = $derived(isJourney(model.doing));
	const view = $derived(`${model.seed} ${passing} ${afloat}`);
	const nature = $derived(natureOn(model.timeOfYear));
	const orders = $derived(ordersFor(model, frame));
	const pace = $derived(still ? 0 : 1);

	let root: HTMLElement;

	export function gesture(name: Gesture, actor: string): void {
		if (!still) perform(root, name, actor);
	}

	function crossing({ fromWings, x }: Figure): FlyParams {
		return { x: fromWings ? `${Math.sign(x) * 70}%` : 0, duration: (fromWings ? 1100 : 500) * pace };
	}

	/** Svelte's `fade` first asks for the element's style, which has the browser lay out both views there and then. */
	function dissolve(_: Element, timing: TransitionConfig): TransitionConfig {
		return { ...timing, css: (share) => `opacity:${share}` };
	}

	$effect(() => {
		const timer = view && setTimeout(() => prepareNext(model), SETTLING_MS * (passing ? 1 : 4));
		return () => clearTimeout(timer);
	});
</script>

<div
	bind:this={root}
	class={['scene papers', { still }]}
	dir="ltr"
	role="img"
	aria-label={describeScene(model)}
	data-doing={model.doing}
	data-maud-speaking={model.speaking.includes('maud') || undefined}
	style={lighting(model.hour, model.raining, nature)}
>
	<div inert class="sky" style:--frame-unit="{frame.unit}px" style:--floor="calc(100cqh - {frame.horizon}px)">
		<div class="heavens"><Sky hour={model.hour} moon={model.moon} raining={model.raining} {nature} /></div>
		<!-- The old view stays until the new one has faded in over it. -->
		{#key view}
			<div
				class="set"
				in:dissolve={{ duration: 600 * pace }}
				out:dissolve={{ delay: 400 * pace, duration: 300 * pace }}
			>
				<Backdrop {model} {nature} {orders} {frame} />
			</div>
		{/key}
		<Drift {nature} hour={model.hour} raining={model.raining} />
		<div class="plane front">
			<div class="part afloat">
				<!-- Not destructured: a leaving figure's transition would read deriveds that no longer update. -->
				{#each figures as figure (figure.key)}
					<div
						class="part figure"
						class:talking={model.speaking.includes(figure.actor)}
						data-figure={figure.actor}
						data-key={figure.key}
						data-hops={figure.hops || undefined}
						data-puppet={figure.key}
						style:translate="{figure.x}% 0"
						transition:fly={crossing(figure)}
					>
						<div class="part" style:scale={figure.facesLeft ? '-1 1' : undefined}>
							<Puppet piece={{ joint: 'whole', front: [figure.piece] }} />
						</div>
					</div>
				{/each}
				{#if afloat}<Puppet piece={lazyArt('ferry', 'boat') ?? {}} />{/if}
			</div>
			<div class="flash"></div>
		</div>
		{#if model.raining}<div class="weather rain"></div>{/if}
	</div>
</div>
