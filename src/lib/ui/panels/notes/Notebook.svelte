<script lang="ts">
	import { t, verbatim } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import Icon from '$lib/ui/parts/Icon.svelte';

	interface Props {
		title: string;
		/** The list's name, and that of the button which unfolds it. */
		label: string;
		earlier: string;
		/** As they are shown. `words` are the player's own. `name` tells a note from others with the same text. */
		notes: { key: string; text: string; when: string; words?: string; name?: string }[];
		/** The keys of those that have not been struck out. */
		kept: string[];
	}

	/** A long list is folded, so that what comes after it can be reached. */
	const FIRST_SHOWN = 8;

	const { title, label, earlier, notes, kept }: Props = $props();
	let all = $state(false);
</script>

<div class="notebook">
	<h3 class="text-xl font-bold">{title}</h3>
	<ul aria-label={label} class="outline-none">
		{#each all ? notes : notes.slice(0, FIRST_SHOWN) as { key, text, when, words, name = text } (key)}
			<li class="flex items-start outline-none">
				{#if kept.includes(key)}
					<p class="min-w-0 grow">
						{text} <span class="inline-block text-xs leading-none text-faded">{when}</span>
						{#if words}<span class="block text-paper not-italic" dir="auto" translate="no">{words}</span>{/if}
					</p>
					<ActionButton
						command={{ do: 'strike_note', key }}
						class="btn-quiet my-[calc((var(--rule)-44px)/2)] shrink-0 p-0 text-faded"
						aria-label={t('Strike out: {note}', { note: verbatim(name) })}
						confirm={t('Strike this out? It will be forgotten for good. “{note}”', { note: verbatim(name) })}
					>
						<Icon name="close" size={16} />
					</ActionButton>
				{:else}
					<p class="min-w-0">
						<span class="sr-only">{t('Struck out:')}</span>
						<s class="decoration-ember decoration-2">{text}</s>
					</p>
				{/if}
			</li>
		{:else}
			<li><p>{t('Nothing yet. Pencil sharpened.')}</p></li>
		{/each}
	</ul>
</div>
{#if !all && notes.length > FIRST_SHOWN}
	<button type="button" class="btn" onclick={() => (all = true)}>{earlier}</button>
{/if}

<style>
	/* Ruled paper with a red margin, and the holes of a wire binding along its top. */
	.notebook {
		--rule: 1.9rem;
		padding: calc(var(--rule) + 4px) 0 var(--rule) 34px;
		min-height: calc(7 * var(--rule));
		border-radius: 4px 4px 10px 10px;
		background:
			radial-gradient(circle, #241a1c 4px, #0000 5px) 0 0 / 24px 26px round no-repeat,
			linear-gradient(90deg, #0000 24px, #c8502a88 0 25.5px, #0000 0),
			repeating-linear-gradient(#0000 0 calc(var(--rule) - 1px), #5277ad44 0 var(--rule)),
			var(--color-raised);
		box-shadow: 0 1px 4px #241a1c66;
		font-size: min(var(--text-lg), 9vw);
	}

	.notebook :is(h3, li) {
		line-height: var(--rule);
	}

	.notebook p {
		color: var(--color-moon);
		font-style: italic;
	}

	.notebook li + li {
		margin-top: var(--rule);
	}
</style>
