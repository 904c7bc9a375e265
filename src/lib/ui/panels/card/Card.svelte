<script lang="ts">
	import type { Snippet } from 'svelte';
	import { t } from '$lib/language';
	import { download } from '$lib/ui/parts/download';
	import { modal } from '$lib/ui/parts/modal';
	import { CARD } from './draw-card';

	interface Props {
		/** It runs again when anything that it reads has changed. */
		draw: (canvas: HTMLCanvasElement) => Promise<void>;
		description: string;
		fileName: string;
		onclose: () => void;
		/** More buttons. */
		children?: Snippet;
	}

	const { draw, description, fileName, onclose, children }: Props = $props();

	let dialog: HTMLDialogElement;
	let canvas: HTMLCanvasElement;
	/** Made beforehand, because a browser shares only in the moment of a press. */
	let file: File | undefined = $state.raw();
	let failed = $state(false);
	const canShare = $derived(Boolean(file && navigator.canShare?.({ files: [file] })));

	$effect(() => {
		const keep = (blob: Blob | null): void => {
			failed = !blob;
			if (blob) file = new File([blob], fileName, { type: blob.type });
		};
		draw(canvas).then(
			() => canvas.toBlob(keep),
			() => keep(null)
		);
	});

	function save(): void {
		if (file) void download(file.name, file, file.type);
	}

	function share(): void {
		if (!file) return;
		navigator.share({ files: [file] }).catch(({ name }: DOMException) => name === 'AbortError' || save());
	}
</script>

<dialog
	bind:this={dialog}
	aria-label={t('Picture card')}
	class="m-auto max-h-[100dvh] w-[min(28rem,100vw-16px)] max-w-none flex-col items-center gap-3 rounded-2xl border border-line bg-bark p-[12px] text-base text-paper not-italic backdrop:bg-black/75 open:flex short:w-[min(40rem,100vw-16px)] short:flex-row"
	{onclose}
	{@attach modal(() => onclose())}
>
	<div role="img" aria-label={description} class="shrink-0">
		<canvas
			bind:this={canvas}
			{...CARD}
			class="max-h-[min(66dvh,100dvh-11.5rem)] max-w-full rounded-sm short:max-h-[84dvh]"
		></canvas>
	</div>
	<div class="flex w-full flex-wrap gap-2 *:grow">
		{#if failed}<p role="alert">{t('This browser could not draw the card.')}</p>{/if}
		{#if canShare}<button type="button" class="btn btn-primary" onclick={share}>{t('Share')}</button>{/if}
		<button type="button" class={['btn', !canShare && 'btn-primary']} aria-disabled={!file} onclick={save}>
			{t('Save picture')}
		</button>
		{@render children?.()}
		<button type="button" class="btn" onclick={() => dialog.close()}>{t('Done')}</button>
	</div>
</dialog>
