<script lang="ts">
	import type { Action } from '$lib/runtime/actions/action';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';
	import PaperPicture from '$lib/ui/pictures/PaperPicture.svelte';
	import PresentPicture from '$lib/ui/pictures/PresentPicture.svelte';
	import { PROPS } from '$lib/art/scenery/foreground';
	import { getSession } from '$lib/runtime/session';

	const { action }: { action: Action } = $props();
	const session = getSession();
	// Derived one by one, so that a new action with the same picture draws nothing again.
	const prop = $derived(action.prop);
	const item = $derived(action.item);
	const present = $derived(action.present);
	const kind = $derived(item && session.data.items[item]?.kind);
</script>

{#if prop}<span class="absolute inset-0"><PaperPicture picture={PROPS[prop]} /></span>{/if}
{#if item}
	<span
		class={[
			'absolute *:size-full',
			prop ? 'inset-x-[16%] top-[20%] bottom-[12%]' : 'inset-x-[10%] top-[20%] bottom-0'
		]}
	>
		<ItemPicture {item} {kind} />
	</span>
{:else if present}
	<span class="absolute -inset-x-[12%] -top-[12%] bottom-0"><PresentPicture name={present} /></span>
	<span class="glints absolute -inset-x-[34%] -top-[20%] bottom-0 *:scale-x-125">
		<PaperPicture picture={PROPS.sparkle} />
	</span>
{:else if !prop}
	<span
		class="absolute bottom-0.5 left-1/2 grid aspect-square h-[min(84%,44px)] -translate-x-1/2 place-items-center rounded-full border-2 border-night bg-paper text-ink"
	>
		<Icon name={action.icon} />
	</span>
{/if}
{#if action.tally}
	<span
		class="absolute right-0 bottom-0 min-w-[17px] rounded-full bg-night px-1 text-[12px] leading-[17px] text-paper lining-nums"
	>
		{action.tally}
	</span>
{/if}

<style>
	.glints {
		pointer-events: none;
		animation: twinkle 1.4s linear infinite alternate;
	}
	@keyframes twinkle {
		to {
			opacity: 0.25;
			scale: 0.94;
		}
	}
</style>
