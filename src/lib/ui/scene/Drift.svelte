<script lang="ts">
	import { fan, leaf, oval, repeat } from '$lib/art/paper/paths';
	import { darkness } from '$lib/art/valley/sky';
	import { ALMANAC, type Drifter } from '$lib/art/seasons/almanac';
	import type { Nature } from '$lib/art/seasons/nature';

	const { nature, hour, raining }: { nature: Nature; hour: number; raining: boolean } = $props();
	const id = $props.id();

	/** The side of the square that is repeated, in pixels. */
	const TILE = 360;
	const KINDS: Record<
		Drifter,
		{ most: number; fill: string; cut: (x: number, y: number, size: number) => string }
	> = {
		flakes: { most: 20, fill: '#fff', cut: (x, y, size) => oval(x, y, size * 2.3) },
		leaves: { most: 5, fill: 'var(--turned)', cut: (x, y, size) => leaf(x, y, size * 14, x * 7, 0.44) },
		petals: { most: 7, fill: 'var(--bloom)', cut: (x, y, size) => leaf(x, y, size * 8, x * 7, 0.6) },
		thistledown: { most: 3, fill: '#fffbe8', cut: (x, y, size) => fan(x, y, size * 6, -80, 80, 6) },
		fireflies: { most: 12, fill: '#eeff8a', cut: (x, y, size) => oval(x, y, size * 2) }
	};

	const kind = $derived(ALMANAC[nature.season].drifters[darkness(hour) > 0.25 ? 'night' : 'day']);
	const { most, fill, cut } = $derived(KINDS[kind]);
	/** Rain keeps its name, since it is spoken of; flakes among it make it sleet. */
	const grounded = $derived(nature.drift === 0 || (raining && nature.season === 'summer'));
	const sheet = (size: number): string =>
		repeat(Math.ceil(most * nature.drift), (index) => {
			const along = (step: number): number => 14 + (((index + size * 9) * step) % 1) * (TILE - 28);
			return cut(along(0.7549), along(0.5698), size);
		});
</script>

<!-- Two sheets, each drawn once and slid as a whole. loops.ts knows their loops by name. -->
{#each grounded ? [] : [1, 0.66] as size, index (size)}
	<div class={['wind', kind, { distant: index }]} style:--tile="{TILE}px" data-drift={kind}>
		<div class="sheet">
			<svg>
				<pattern id="{id}-{index}" width={TILE} height={TILE} patternUnits="userSpaceOnUse">
					{#if kind === 'fireflies'}<path d={sheet(size)} stroke={fill} stroke-width="9" opacity="0.2" />{/if}
					<path d={sheet(size)} {fill} />
				</pattern>
				<rect width="100%" height="100%" fill="url(#{id}-{index})" />
			</svg>
		</div>
	</div>
{/each}

<style>
	/* Each step is a whole number of pixels. A sheet between pixels takes twice as long to draw. */
	.wind {
		--fall: 10s;
		position: absolute;
		inset: calc(var(--tile) * -1) -30px 0;
		color: var(--horizon);
		animation: sway calc(var(--fall) / 2) steps(30) infinite alternate;
	}
	.distant {
		--fall: 15s;
	}
	.sheet {
		animation: pour var(--fall) linear infinite;
	}
	.sheet,
	svg {
		width: 100%;
		height: 100%;
	}
	.fireflies {
		inset: 42% -30px 0;
		animation: hover 3s ease-in-out infinite alternate;
	}
	.fireflies.distant {
		animation-duration: 4.5s;
		animation-direction: alternate-reverse;
	}
	.fireflies .sheet {
		animation: none;
	}
	:global([data-contrast='high']) .wind {
		display: none;
	}

	@keyframes sway {
		from {
			transform: translateX(-15px);
		}
		to {
			transform: translateX(15px);
		}
	}
	@keyframes pour {
		to {
			transform: translateY(var(--tile));
		}
	}
	@keyframes hover {
		to {
			transform: translate(14px, -10px);
			opacity: 0.15;
		}
	}
</style>
