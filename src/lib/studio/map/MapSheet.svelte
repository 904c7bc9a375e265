<script lang="ts">
	import type { MapEdge, MapNode } from './graph';
	import { labelOf, layOut, shapeOf } from './layout';
	import type { Mark } from './marks';
	import type { Sheet } from './sheets';

	interface Props {
		sheet: Sheet;
		/** The width that it should fit, before `zoom`. */
		room: number;
		zoom: number;
		/** The id of the node at the cursor. */
		current?: string;
		markOf: (node: MapNode) => Mark | undefined;
		onopen: (node: MapNode) => void;
	}

	/** Any smaller could not be read, so a wide sheet scrolls. */
	const LEAST_FIT = 0.75;
	const KINDS = {
		storylet: 'Storylet',
		knot: 'Knot',
		choice: 'Choice',
		gather: 'Gather',
		memory: 'Memory',
		promise: 'Promise',
		outside: 'Outside this pack'
	};
	const VERBS: Record<MapEdge['kind'], string> = {
		flow: 'Leads to',
		writes: 'Writes',
		reads: 'Read by',
		after: 'Comes before'
	};

	const { sheet, room, zoom, current, markOf, onopen }: Props = $props();
	const arrow = $props.id();
	const shape = $derived(shapeOf(sheet));
	const { width, height, boxes, curves } = $derived(layOut(shape));
	const scale = $derived(zoom * Math.max(LEAST_FIT, Math.min(1, room / width)));
	const places = $derived(new Map(sheet.nodes.map(({ id }, index) => [id, index])));
	let paper: HTMLElement;
	let pointed: string | undefined = $state();
	/** The one node that Tab stops at. The arrows reach the rest. */
	let stop = $state(0);

	const nameOf = (id: string): string => sheet.nodes[places.get(id) ?? 0]?.label || 'a gather';
	const describe = ({ id }: MapNode): string =>
		sheet.edges
			.filter(({ from }) => from === id)
			.map(({ kind, to }) => `${VERBS[kind]} ${nameOf(to)}`)
			.join('. ');

	function onkeydown(event: KeyboardEvent, { id }: MapNode, index: number): void {
		const moves: Record<string, number | undefined> = {
			ArrowDown: places.get(sheet.edges.find(({ from }) => from === id)?.to ?? ''),
			ArrowUp: places.get(sheet.edges.find(({ to }) => to === id)?.from ?? ''),
			ArrowRight: index + 1,
			ArrowLeft: index - 1
		};
		const next = paper.querySelectorAll('button')[moves[event.key] ?? -1];
		if (!next) return;
		event.preventDefault();
		next.focus();
	}
</script>

<div class="shrink-0 overflow-hidden" style:width="{width * scale}px" style:height="{height * scale}px">
	<div
		bind:this={paper}
		class="relative origin-top-left"
		style:width="{width}px"
		style:height="{height}px"
		style:scale
	>
		<svg {width} {height} class="absolute max-w-none" aria-hidden="true">
			<marker
				id={arrow}
				viewBox="0 0 8 8"
				refX="8"
				refY="4"
				markerWidth="8"
				markerHeight="8"
				markerUnits="userSpaceOnUse"
				orient="auto"
			>
				<path d="M0 0 8 4 0 8z" fill="var(--color-faded)" />
			</marker>
			{#each sheet.edges as edge, index (index)}
				<path
					d={curves[index]?.path}
					class={['edge', edge.kind, [edge.from, edge.to].includes(pointed ?? '') && 'lit']}
					marker-end="url(#{arrow})"
				/>
			{/each}
			{#each sheet.edges as edge, index (index)}
				{#if edge.label}<text {...curves[index]?.label}>{labelOf(edge)}</text>{/if}
			{/each}
		</svg>
		{#each sheet.nodes as node, index (index)}
			{@const box = boxes[index]}
			{@const mark = markOf(node)}
			{@const elsewhere = mark && sheet.borrowed.has(node.id)}
			<button
				type="button"
				class={['node', node.kind, mark?.state, { elsewhere }]}
				style:inset="{box?.top}px auto auto {box?.left}px"
				style:width="{box?.width}px"
				style:height="{box?.height}px"
				tabindex={index === Math.min(stop, sheet.nodes.length - 1) ? 0 : -1}
				aria-current={node.id === current && !elsewhere}
				aria-label={[`${KINDS[node.kind]}: ${node.label}`, node.note, mark?.words].filter(Boolean).join(', ')}
				title={[node.label, `${node.file}, line ${node.line}`, describe(node)].filter(Boolean).join('\n')}
				onclick={() => onopen(node)}
				onkeydown={(event) => onkeydown(event, node, index)}
				onfocus={() => ((pointed = node.id), (stop = index))}
				onblur={() => (pointed = undefined)}
				onpointerenter={() => (pointed = node.id)}
				onpointerleave={() => (pointed = undefined)}
			>
				<span class="label">{elsewhere ? '↗ ' : ''}{node.label || '–'}</span>
				{#if node.note}<small class="text-moon">{node.note}</small>{/if}
				<small class="mark">{mark?.words ?? KINDS[node.kind].toLowerCase()}</small>
			</button>
		{/each}
	</div>
</div>

<style>
	.edge {
		fill: none;
		stroke: var(--color-faded);
		stroke-width: 1.25;
		opacity: 0.75;
	}
	.edge:not(.flow) {
		stroke: var(--color-moon);
		stroke-dasharray: 4 3;
	}
	.edge.lit {
		stroke: var(--color-ember);
		stroke-width: 2.5;
		opacity: 1;
	}
	text {
		font-size: 13px;
		fill: var(--color-moon);
		stroke: var(--color-night);
		stroke-width: 5;
		paint-order: stroke;
		text-anchor: middle;
		dominant-baseline: middle;
	}
	.node {
		position: absolute;
		display: grid;
		grid-template-columns: 100%;
		align-content: center;
		padding: 0 8px;
		border: 1.5px solid var(--mark, var(--color-moon));
		border-radius: 6px;
		background: var(--color-raised);
		font-size: 15px;
		line-height: 1.15;
		outline-offset: 1px;
	}
	.node:hover {
		border-color: var(--color-paper);
	}
	.node[aria-current='true'] {
		box-shadow: 0 0 0 3px var(--color-paper);
	}
	.label,
	small {
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	small {
		font-size: 12.5px;
	}
	.mark {
		color: var(--mark, var(--color-moon));
	}
	:is(.storylet, .knot) .label {
		font-weight: 700;
	}
	:is(.choice, .gather) .label {
		display: -webkit-box;
		-webkit-box-orient: vertical;
		-webkit-line-clamp: 2;
		line-clamp: 2;
		font-size: 14px;
		white-space: normal;
	}
	.choice {
		border-radius: 18px 18px 4px;
	}
	.gather .label {
		font-style: italic;
	}
	.memory,
	.promise {
		border-radius: 22px;
	}
	.memory,
	.promise,
	.outside,
	.gather,
	.elsewhere {
		background: var(--color-night);
	}
	.reached {
		--mark: var(--color-moss);
	}
	.partly {
		--mark: var(--color-ember);
	}
	.never {
		--mark: var(--color-danger);
		border-style: dashed;
	}
</style>
