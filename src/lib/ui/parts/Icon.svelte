<script lang="ts" module>
	const paths = {
		axe: 'M5 21 16.5 5M13 4.5l7.5 5.5c-.3 2.5-1.7 4.3-4 5.2L15.5 10.5 11.7 7.5z',
		berries:
			'M11 16a3.5 3.5 0 1 1-7 0 3.5 3.5 0 0 1 7 0m9 1a3.5 3.5 0 1 1-7 0 3.5 3.5 0 0 1 7 0M8 12.5Q9 7 13 4q2.5 4 3 9.5M13 4q4-2 7 1-4 2-7-1',
		basket: 'M3 11h18l-2.5 9h-13zm3.5 0a5.5 7 0 0 1 11 0M9.5 14v3m5-3v3',
		bowl: 'M3 12h18c0 4-2.5 6-5 7v1.5H8V19c-2.5-1-5-3-5-7m6.5-3.5c-2-2 2-3 0-5m5 5c-2-2 2-3 0-5',
		drop: 'M12 3c3 4.5 6.5 7.5 6.5 11.5a6.5 6.5 0 0 1-13 0C5.5 10.5 9 7.5 12 3M9 15q.5 2.5 3 3',
		talk: 'M6 4h12a3 3 0 0 1 3 3v6a3 3 0 0 1-3 3h-6l-5 4.5V16H6a3 3 0 0 1-3-3V7a3 3 0 0 1 3-3m2 4.5h8M8 12h5',
		fire: 'M12 2.5c.5 4 5.5 5.5 5.5 10a5.5 5 0 0 1-11 0q0-2.5 2-4.5.3 2 1.5 2.5c0-3 0-5.5 2-8M4 21.5l16-2m0 2-16-2',
		book: 'M12 6.5Q8 3.5 3 5v13.5q5-1.5 9 1.5 4-3 9-1.5V5q-5-1.5-9 1.5V20',
		mask: 'M4.5 4q7.5 2.5 15 0v8c0 5-3.5 9-7.5 9s-7.5-4-7.5-9zM8 10h2m4 0h2m-7 4.5q3 3 6 0',
		moon: 'M20 14.5A8.5 8.5 0 1 1 9.5 4 7 7 0 0 0 20 14.5',
		sun: 'M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0M12 2.5v2m0 15v2M2.5 12h2m15 0h2M5 5l1.5 1.5m11 11L19 19M5 19l1.5-1.5m11-11L19 5',
		dusk: 'M7 16a5 5 0 0 1 10 0M2.5 16h19M7 20h10M12 5v2.5M4 8.5l2 2m14-2-2 2',
		strike: 'M4 15 15 4M6 20 20 6m-7 14 7-7',
		away: 'm12 6-6 6 6 6m7-12-6 6 6 6',
		lift: 'M12 16V4M7 9l5-5 5 5M4 20h16',
		weight: 'M7 12h10M4 7h3v10H4zm13 0h3v10h-3z',
		trade: 'M4 8h15m-4-4 4 4-4 4m5 4H5m4-4-4 4 4 4',
		spark: 'M12 3q1 8 9 9-8 1-9 9-1-8-9-9 8-1 9-9',
		map: 'm3 6 6-2 6 2 6-2v14l-6 2-6-2-6 2zm6-2v14m6-12v14',
		eye: 'M2 12q10-13 20 0-10 13-20 0m13 0a3 3 0 1 1-6 0 3 3 0 0 1 6 0',
		pack: 'M9 7 7.5 3h9L15 7M9 7h6c3 2.5 5 6 5 9.5Q20 21 12 21t-8-4.5C4 13 6 9.5 9 7',
		mallet: 'm4 20 9-9M9.5 7.5l4-4 7 7-4 4z',
		person: 'M16 7.5a4 4 0 1 1-8 0 4 4 0 0 1 8 0M4.5 21a7.5 6.5 0 0 1 15 0',
		quill: 'M4 21C7 12 11 4 21 3c-1 8-5 13.5-14.5 12.5M10 12h7.5',
		sliders: 'M4 7h9m4 0h3M4 17h3m4 0h9M17 7a2 2 0 1 1-4 0 2 2 0 0 1 4 0m-6 10a2 2 0 1 1-4 0 2 2 0 0 1 4 0',
		close: 'm6 6 12 12M6 18 18 6'
	};

	export type IconName = keyof typeof paths;
</script>

<script lang="ts">
	const { name, size = 22 }: { name: IconName; size?: number } = $props();
</script>

<svg
	viewBox="0 0 24 24"
	width={size}
	height={size}
	class="shrink-0 fill-none stroke-current"
	stroke-width="1.6"
	stroke-linecap="round"
	stroke-linejoin="round"
	aria-hidden="true"
>
	<path d={paths[name]} />
</svg>
