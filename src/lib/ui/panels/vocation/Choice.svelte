<script lang="ts">
	import type { Command } from '$lib/kernel/commands';
	import type { Piece } from '$lib/art/paper/piece';
	import { t, tIn } from '$lib/language';
	import Vignette from '../parts/Vignette.svelte';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';

	interface Props {
		/** As the game has it. `about` and `gives` are as they are shown. */
		name: string;
		about?: string;
		gives: string;
		kind: 'calling' | 'perk' | 'skill';
		command: Command;
		/** How the woodcutter would look. */
		look?: Piece;
	}

	const { name, about, gives, kind, command, look }: Props = $props();
	const [verb, label, question] = $derived(
		{
			calling: [
				tIn('verb', 'Become'),
				t('Become {name}', { name }),
				t('Become {name}? This is for good.', { name })
			],
			perk: [
				tIn('verb', 'Learn'),
				t('Learn {name}', { name }),
				t('Learn {name}? This is for good.', { name })
			],
			skill: [
				tIn('a skill', 'Take up'),
				t('Take up {name}', { name }),
				t('Take up {name}? This is for good.', { name })
			]
		}[kind]
	);
</script>

<li class="card flex flex-wrap items-center justify-end gap-x-3 gap-y-2">
	{#if look}<div class="h-24 w-18 overflow-hidden rounded-lg"><Vignette piece={look} /></div>{/if}
	<div class="min-w-0 flex-1 basis-40">
		<p class="font-bold">{t(name)}</p>
		{#if about}<p class="note leading-tight">{about}</p>{/if}
		<p class="text-sm leading-tight text-moss">{gives}</p>
	</div>
	<ActionButton {command} primary aria-label={label} confirm={question}>
		{verb}
	</ActionButton>
</li>
