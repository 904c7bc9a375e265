<script lang="ts">
	import type { Snippet } from 'svelte';

	interface Props {
		title: string;
		text: string;
		/** A warning interrupts a screen reader; news waits its turn. */
		warning?: boolean;
		dismiss: string;
		ondismiss: () => void;
		/** What the player can do about it. */
		children?: Snippet;
	}

	const { title, text, warning = false, dismiss, ondismiss, children }: Props = $props();
</script>

<div
	role={warning ? 'alert' : 'status'}
	class={['rounded-2xl border bg-bark p-3', warning ? 'border-danger' : 'border-ember']}
>
	<p class="font-bold">{title}</p>
	<p class="text-sm">{text}</p>
	<div class="mt-2 flex flex-wrap gap-2">
		{@render children?.()}
		<button type="button" class="btn btn-quiet" onclick={ondismiss}>{dismiss}</button>
	</div>
</div>
