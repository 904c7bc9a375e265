<script lang="ts">
	import { pictureMarkup } from '$lib/art/pictures/layers';
	import type { Picture } from '$lib/art/pictures/paper';

	const { picture = [], size }: { picture?: Picture; size?: number } = $props();
</script>

<svg
	class="block shrink-0 overflow-visible"
	viewBox="0 0 100 100"
	preserveAspectRatio="xMidYMax"
	width={size ?? '100%'}
	height={size ?? '100%'}
	stroke-linecap="round"
	stroke-linejoin="round"
	aria-hidden="true"
>
	<!-- eslint-disable-next-line svelte/no-at-html-tags -- Made by pictureMarkup. -->
	{@html pictureMarkup(picture)}
</svg>
