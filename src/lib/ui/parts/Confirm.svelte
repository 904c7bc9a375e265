<script lang="ts">
	import type { Snippet } from 'svelte';
	import { t } from '$lib/language';
	import { modal } from './modal';

	interface Props {
		question: string;
		/** The label of the button that goes ahead. */
		confirm: string;
		onconfirm: () => void;
		oncancel: () => void;
		/** A second way to go ahead. */
		other?: { label: string; onchoose: () => void };
		/** What is at stake, and any further offer. */
		children?: Snippet;
	}

	const { question, confirm, onconfirm, oncancel, other, children }: Props = $props();
	const id = $props.id();
	let dialog: HTMLDialogElement;

	/** Closing before the parent removes the dialog is what hands the focus back. */
	function answer(callback: () => void): void {
		dialog.close();
		callback();
	}
</script>

<dialog
	bind:this={dialog}
	role="alertdialog"
	aria-labelledby={id}
	class="dialog-box text-start"
	{@attach modal(() => oncancel())}
>
	<h2 {id} class="text-xl leading-tight font-bold">{question}</h2>
	{#if children}<div class="mt-2 space-y-3">{@render children()}</div>{/if}
	<div class="mt-5 flex flex-wrap justify-end gap-2">
		<button type="button" class="btn" onclick={() => answer(oncancel)}>{t('Cancel')}</button>
		{#if other}<button type="button" class="btn" onclick={() => answer(other.onchoose)}>
				{other.label}
			</button>{/if}
		<button type="button" class="btn btn-primary" onclick={() => answer(onconfirm)}>{confirm}</button>
	</div>
</dialog>
