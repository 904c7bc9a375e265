<script lang="ts">
	import type { Position } from '$lib/world/views/map';
	import { t, tIn } from '$lib/language';
	import { notice } from '$lib/ui/parts/notice.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/runtime/session';
	import type { Place, ValleyMap } from '$lib/runtime/views/panels/map';
	import { readRefusal } from '$lib/runtime/views/panels/refusal';
	import { placeTowards } from './compass';
	import Hex from './Hex.svelte';
	import Markers from './Markers.svelte';
	import { ON_THE_MAP, shortPlaceName } from '$lib/language/place-names';
	import { HEX, HEX_WIDTH } from './tiles';

	interface Props {
		map: ValleyMap;
		/** The places to draw a way through. */
		route: number[];
		/** An item id: places without it are dimmed. */
		sought: string;
		describe: (place: Place) => string;
		/** The place last pointed at or focused. */
		pointed: number;
	}

	let { map, route, sought, describe, pointed = $bindable() }: Props = $props();

	/** Enough to show a rim of fog round what is known. */
	const MARGIN = 1.6;
	const frame = $derived.by(() => {
		const [xs, ys] = [map.nodes.map(({ x }) => x), map.nodes.map(({ y }) => y)];
		const [left, top] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
		return {
			left,
			top,
			width: (Math.max(...xs) + MARGIN - left) * HEX_WIDTH,
			height: (Math.max(...ys) + MARGIN - top) * HEX_WIDTH
		};
	});
	const pixels = ({ x, y }: Position): [number, number] => [
		(x - frame.left) * HEX_WIDTH,
		(y - frame.top) * HEX_WIDTH
	];
	const pixelsOf = (nodeId: number): number[] =>
		[...map.nodes, ...map.fog].filter((place) => place.nodeId === nodeId).flatMap(pixels);

	const marked = $derived(
		map.nodes
			.map((place) => ({
				place,
				name: place.place === 'wild' ? '' : tIn(ON_THE_MAP, shortPlaceName(place.name)),
				you: place.nodeId === map.here,
				others: map.neighbours.filter(({ nodeId }) => nodeId === place.nodeId).map(({ name }) => t(name))
			}))
			.filter(({ name, you, others }) => name || you || others.length)
	);

	const session = getSession();
	let sheet: HTMLElement;

	function setOut(nodeId: number): void {
		const command = { do: 'travel', nodeId } as const;
		const refusal = session.read(readRefusal, command);
		if (refusal) return notice.show(refusal);
		void session.send(command);
		closePanel();
	}

	function steer(event: KeyboardEvent, from: Place): void {
		if (event.key.startsWith('Arrow')) event.preventDefault();
		const next = placeTowards(map.nodes, from, event.key);
		if (next) sheet.querySelector<HTMLElement>(`[data-node="${next.nodeId}"]`)?.focus();
	}

	function centre(window: HTMLElement): () => void {
		// The panel's dialog may not have a size yet.
		const observer = new ResizeObserver(() => {
			const [x = 0, y = 0] = pixelsOf(map.here);
			window.scrollTo(x - window.clientWidth / 2, y - window.clientHeight / 2);
		});
		observer.observe(window);
		return () => observer.disconnect();
	}
</script>

<div
	class="max-h-[52dvh] overflow-auto rounded-xl border border-line bg-night"
	dir="ltr"
	role="group"
	aria-label={t('The valley')}
	{@attach centre}
>
	<div
		bind:this={sheet}
		class="relative mx-auto"
		style:width="{frame.width}px"
		style:height="{frame.height}px"
	>
		<svg
			width={frame.width}
			height={frame.height}
			class="overflow-visible forced-color-adjust-none"
			aria-hidden="true"
		>
			{#each map.fog as place (place.nodeId)}
				<g transform="translate({pixels(place)})" class="stroke-line">
					<path d={HEX} class="fill-bark" stroke-dasharray="2 4" />
					<path d="M-14 2q6-6 12 0t12 0M-8 9q5-5 10 0t10 0" fill="none" />
				</g>
			{/each}
			{#each map.nodes as place (place.nodeId)}
				<g transform="translate({pixels(place)})" opacity={place.visited || place.inSight ? 1 : 0.72}>
					<Hex
						place={place.place}
						terrain={place.terrain}
						dim={Boolean(sought) && !place.resources.includes(sought)}
					/>
					<g fill="#c8502a" stroke="#f6ead0" stroke-width="1.2">
						{#if place.buildings.length}<path d="M-22 14v-6l5-5 5 5v6z" />{/if}
						{#if place.keepsakes.length}<path d="M17 1q1 6 7 7-6 1-7 7-1-6-7-7 6-1 7-7" />{/if}
					</g>
				</g>
			{/each}
			<path
				d={HEX}
				transform="translate({pixelsOf(pointed)})"
				fill="none"
				stroke="#f6ead0"
				stroke-width="3"
			/>
			<polyline
				points={[map.here, ...route].map(pixelsOf).join(' ')}
				fill="none"
				stroke="#a5301a"
				stroke-width="5"
				stroke-dasharray="0 9"
				stroke-linecap="round"
			/>
			<path
				d={HEX}
				transform="translate({pixelsOf(map.here)})"
				fill="none"
				stroke="#c8502a"
				stroke-width="4"
				stroke-linejoin="round"
			/>
			{#each marked as { place, ...markers } (place.nodeId)}
				<g transform="translate({pixels(place)})"><Markers {...markers} /></g>
			{/each}
		</svg>
		{#each map.nodes as place (place.nodeId)}
			{@const { nodeId } = place}
			{@const [x, y] = pixels(place)}
			<button
				type="button"
				class="absolute h-[48px] w-[56px] scroll-m-14 rounded-xl aria-disabled:cursor-default"
				style="left:{x - 28}px;top:{y - 24}px"
				data-node={nodeId}
				aria-label={describe(place)}
				aria-disabled={!place.reachable}
				tabindex={nodeId === pointed ? 0 : -1}
				onclick={() => setOut(nodeId)}
				onkeydown={(event) => steer(event, place)}
				onfocus={() => (pointed = nodeId)}
				onpointerenter={() => (pointed = nodeId)}
			></button>
		{/each}
	</div>
</div>
