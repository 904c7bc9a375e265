<script lang="ts">
	import type { Command } from '$lib/kernel/commands';
	import type { Piece } from '$lib/art/paper/piece';
	import Vignette from '../parts/Vignette.svelte';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';

	interface Props {
		name: string;
		about?: string;
		gives: string;
		verb: string;
		command: Command;
		/** How the woodcutter would look. */
		look?: Piece;
	}

	const { name, about, gives, verb, command, look }: Props = $props();
</script>

<li class="card flex flex-wrap items-center justify-end gap-x-3 gap-y-2">
	{#if look}<div class="h-24 w-18 overflow-hidden rounded-lg"><Vignette piece={look} /></div>{/if}
	<div class="min-w-0 flex-1 basis-40">
		<p class="font-bold">{name}</p>
		{#if about}<p class="note leading-tight">{about}</p>{/if}
		<p class="text-sm leading-tight text-moss">{gives}</p>
	</div>
	<ActionButton {command} primary aria-label="{verb} {name}" confirm="{verb} {name}? This is for good.">
		{verb}
	</ActionButton>
</li>
