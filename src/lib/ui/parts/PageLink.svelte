<script lang="ts">
	import type { HTMLAnchorAttributes } from 'svelte/elements';
	import { pageAddress } from '$lib/runtime/offline/page-address';

	interface Props extends Omit<HTMLAnchorAttributes, 'href'> {
		/** Left out, it is the game. */
		to?: Parameters<typeof pageAddress>[0];
	}

	const { to, children, ...attributes }: Props = $props();
</script>

<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- pageAddress resolves it. -->
<a {...attributes} href={pageAddress(to)}>{@render children?.()}</a>
