<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import type { OfferedAction } from '$lib/runtime/views/valley';
	import JobProgress from './JobProgress.svelte';
	import type { Box } from '$lib/art/paper/box';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/runtime/session';
	import { onHold } from './hold';
	import type { Target } from './layout';
	import Prop from './Prop.svelte';

	interface Props {
		target: Target;
		/** The rest of the drawing, which answers a touch as the button does. */
		sprawl?: Box;
		/** The hint's words, if this is what it asks for. */
		urged?: string;
		/** Its button reaches down to where a caption goes. */
		captioned: boolean;
		ontouch: (action: OfferedAction) => void;
		onhold: (action: OfferedAction) => void;
	}

	const { target, sprawl, urged, captioned, ontouch, onhold }: Props = $props();
	const session = getSession();
	const id = $props.id();
	const { action, box, spot } = $derived(target);
	const reason = $derived(action.refusal);
	const caption = $derived(capitalise(action.caption ?? action.label));
	const about = $derived(reason ?? urged ?? action.call);
</script>

<button
	type="button"
	class={['thing keyed', { standing: spot, off: reason && !action.working, urged, working: action.working }]}
	style="left:{box.x}px;top:{box.y}px;width:{box.width}px;height:{box.height}px"
	data-thing={action.id}
	data-marked={urged ? '' : undefined}
	aria-label={action.label}
	aria-disabled={Boolean(reason)}
	aria-describedby={about && id}
	aria-keyshortcuts={session.settings.shortcuts ? action.key : undefined}
	onclick={() => ontouch(action)}
	{@attach guardTaps}
	{@attach onHold(() => onhold(action))}
>
	{#if sprawl}
		<span
			class="absolute -z-1"
			style="left:{sprawl.x - box.x}px;top:{sprawl.y -
				box.y}px;width:{sprawl.width}px;height:{sprawl.height}px"
		></span>
	{/if}
	{#if spot}<span class="prop"><Prop {action} /></span>{/if}
	{#if action.call && action.icon === 'talk' && (captioned || !urged)}<span class="news">…</span>{/if}
	{#if captioned || urged}
		<span
			class="caption"
			style:--letter="{box.width / caption.length}px"
			data-aloft={captioned ? undefined : action.on}
		>
			{#if action.call && action.icon !== 'talk'}<span class="badge top-[6px] -left-[3px] size-[7px]"
				></span>{/if}
			{caption}
			{#if action.working}<span class="progress"><JobProgress /></span>{/if}
		</span>
	{/if}
	<span {id} hidden>{about}</span>
</button>

<style>
	.thing {
		position: absolute;
		display: flex;
		flex-direction: column;
		align-items: center;
		justify-content: flex-end;
		padding-bottom: 3px;
		border-radius: 14px;
		outline-offset: -2px;
		animation: appear 0.35s ease-out;
		-webkit-tap-highlight-color: transparent;
		-webkit-touch-callout: none;
	}
	.thing:is(:global([data-pressed]), :active):not(.standing) {
		background-image: radial-gradient(closest-side, #fff3d255, transparent);
	}

	.prop {
		position: relative;
		min-height: 0;
		max-height: min(100%, 92px);
		max-width: 92%;
		flex: 1;
		aspect-ratio: 1;
		pointer-events: none;
		transform-origin: 50% 100%;
		transition: scale 0.3s cubic-bezier(0.3, 2.2, 0.5, 1);
	}
	/* Squashed in the very next frame; only the springing back takes time. */
	.thing:is(:global([data-pressed]), :active) .prop {
		scale: 1.1 0.86;
		transition: none;
	}
	.off .prop {
		opacity: 0.55;
	}
	.urged .prop::before {
		content: '';
		position: absolute;
		inset: -22%;
		background: radial-gradient(closest-side, #ffc56e90, transparent);
	}

	/* The same words are in More at any text size; here they must keep to their thing. */
	.caption {
		position: relative;
		display: flex;
		justify-content: center;
		max-width: 100%;
		padding: 1px clamp(2px, var(--letter) - 4px, 7px) 2px;
		border-radius: 999px;
		/* A letter is about half as wide as it is tall. */
		font-size: clamp(11px, min(0.8125rem, 4vw, 1.8 * var(--letter)), 17px);
		line-height: 1.15;
		white-space: nowrap;
		pointer-events: none;
		color: var(--color-paper);
		background: color-mix(in srgb, var(--color-night) 72%, transparent);
	}
	/* Something else stands underneath, and has a face of its own. */
	[data-aloft] {
		position: absolute;
		bottom: calc(100% - 6px);
	}
	.thing:not(.standing, .urged) .caption {
		background: var(--color-night);
	}
	.off .caption {
		color: var(--color-faded);
	}
	@media (hover: hover) {
		.thing:hover:not(.urged) .caption {
			background: var(--color-raised);
		}
		.thing:hover .prop {
			scale: 1.06;
		}
	}
	.urged .caption {
		z-index: 1;
		font-weight: 700;
		color: var(--color-ink);
		text-shadow: none;
		background: var(--color-ember);
		border: 1px solid transparent;
		box-shadow: 0 0 14px #ffb34799;
	}
	/* A few beats and then still, so that a quiet page is not drawn for ever. */
	.urged:not(.working) .caption {
		animation: beckon 1.1s ease-in-out 5;
	}

	.progress {
		position: absolute;
		inset: auto 5px -4px;
		height: 3px;
		overflow: hidden;
		border-radius: 2px;
		background: var(--color-line);
	}

	.news {
		position: absolute;
		top: -14px;
		right: 2px;
		padding: 0 6px 6px;
		border-radius: 9px 9px 9px 1px;
		font-size: 17px;
		font-weight: 700;
		line-height: 11px;
		color: var(--color-ink);
		background: var(--color-paper);
		pointer-events: none;
	}
	.standing .news {
		top: 0;
	}

	.thing:not(.standing)::after {
		top: auto;
		bottom: 26px;
		right: auto;
		color: var(--color-paper);
		background: var(--color-night);
		padding: 2px 3px;
		border-radius: 3px;
	}
	.thing:not(:hover, :focus-visible)::after {
		display: none;
	}

	@keyframes beckon {
		50% {
			scale: 1.16;
		}
	}
</style>
