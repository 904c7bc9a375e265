<script lang="ts">
	import { ICONS, type IconName } from '$lib/art/pictures/icons';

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
	<path d={ICONS[name]} />
</svg>
