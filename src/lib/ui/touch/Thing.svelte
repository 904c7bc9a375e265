<script lang="ts">
	import type { Box } from '$lib/art/paper/box';
	import type { Nature } from '$lib/art/seasons/nature';
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { obstacle } from '$lib/ui/parts/obstacles';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { hasBadge } from './captions';
	import { ALOFT } from './figure-buttons';
	import { onHold } from './hold';
	import JobProgress from './JobProgress.svelte';
	import type { Target } from './layout';
	import Prop from './Prop.svelte';
	import { onRub } from './rub';
	import { isDefence, stakesOf } from './stakes';

	interface Props {
		target: Target;
		/** A tree's crown or the stage's roof. It answers a touch that nothing else does. */
		sprawl?: Box;
		/** The hint's words, if this is what it asks for. */
		urged?: string;
		/** How far down the picture its caption ends. */
		foot: number;
		nature: Nature;
		ontouch: () => void;
		onhold: () => void;
		/** A finger has gone to and fro on it. */
		onrub?: () => void;
	}

	const { target, sprawl, urged, foot, nature, ontouch, onhold, onrub }: Props = $props();
	const session = getSession();
	const id = $props.id();
	const { action, box, spot, drawing, caption } = $derived(target);
	const reason = $derived(action.refusal);
	const about = $derived(reason ?? urged ?? action.call);
	const wantsWord = $derived(Boolean(action.call) && !hasBadge(action));
	/** A bubble would hide all of it, and there is still sky above it for one. */
	const isSapling = $derived(
		action.on === ALOFT && drawing !== undefined && drawing.drawn.y > drawing.drawn.height + 70
	);
	const stakes = $derived(stakesOf(action, session.view.inDanger));

	const within = ({ x, y, width, height }: Box): string =>
		`left:${x - box.x}px;top:${y - box.y}px;width:${width}px;height:${height}px`;
</script>

{#snippet news()}<span class="news" {@attach obstacle}>…</span>{/snippet}

<button
	type="button"
	class={['thing keyed', { standing: spot, off: reason && !action.working, urged, working: action.working }]}
	style="left:{box.x}px;top:{box.y}px;width:{box.width}px;height:{box.height}px"
	data-thing={action.id}
	data-marked={urged ? '' : undefined}
	aria-label={t(action.label)}
	aria-disabled={Boolean(reason)}
	aria-describedby={about && id}
	aria-keyshortcuts={session.settings.shortcuts ? action.key : undefined}
	onclick={ontouch}
	{@attach guardTaps(stakes)}
	{@attach onrub && onRub(onrub)}
	{@attach onHold((pressed) => (pressed && isDefence(action, session.view.inDanger) ? ontouch() : onhold()))}
>
	{#if sprawl}<span class="absolute -z-1" style={within(sprawl)}></span>{/if}
	{#if drawing}
		<span
			class="drawn absolute"
			style={within(drawing.drawn)}
			style:z-index={drawing.rank}
			{@attach isSapling && obstacle}
		>
			{#if wantsWord && !spot}{@render news()}{/if}
		</span>
	{/if}
	{#if spot}
		<span class="prop"><Prop {action} {nature} /></span>
		{#if wantsWord}{@render news()}{/if}
	{/if}
	{#if caption}
		<span
			class="caption"
			style="left:{caption.middle - box.x}px;top:{foot - box.y - 3}px"
			style:--room="{caption.width}px"
			style:--size="{caption.size}px"
		>
			{#if hasBadge(action)}<span class="badge static me-[3px] size-[6px] shrink-0 self-center"></span>{/if}
			<span class="word" dir="auto">{caption.text}</span>
			{#if action.working}<span class="progress"><JobProgress /></span>{/if}
		</span>
	{/if}
	<span {id} hidden>{about && t(about)}</span>
</button>

<style>
	/* It must not be a stacking context: its drawing and its caption lie over the other things' buttons. */
	.thing {
		position: absolute;
		display: flex;
		flex-direction: column;
		align-items: center;
		justify-content: flex-end;
		padding-bottom: 21px;
		border-radius: 14px;
		outline-offset: -2px;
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
		max-width: 112%;
		color: var(--ink);
		flex: 1;
		aspect-ratio: 1;
		pointer-events: none;
		transform-origin: 50% 100%;
		animation: appear 0.35s ease-out;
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
		position: absolute;
		z-index: 50;
		display: flex;
		justify-content: center;
		translate: -50% -100%;
		max-width: var(--room);
		padding: 1px 0 2px;
		border-radius: 999px;
		font-size: max(var(--smallest, 11px), min(0.8125rem, 4vw, var(--size)));
		line-height: 1.15;
		color: var(--color-paper);
		background: color-mix(in srgb, var(--color-night) 72%, transparent);
	}
	/* A crowded row is cut to fit English. Longer words shrink further before they lose their ends. */
	.caption:not(:lang(en)) {
		--smallest: 9px;
	}
	/* Padding that gives way before the letters do. */
	.caption::before,
	.caption::after {
		content: '';
		width: 7px;
		min-width: 1px;
	}
	.word {
		flex: none;
		max-width: calc(var(--room) - 2px);
		overflow-x: clip;
		text-overflow: ellipsis;
		white-space: nowrap;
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
		font-weight: 700;
		color: var(--color-ink);
		text-shadow: none;
		background: var(--color-ember);
		border: 1px solid transparent;
		box-shadow: 0 0 14px #ffb34799;
	}
	/* Only a few beats, so that an idle page has no animation running. */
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
		top: 0;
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
	/* To one side of the head, so that a bubble's tail can pass. */
	.drawn .news {
		inset: auto auto 100% calc(50% + 9px);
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
