<script lang="ts">
	import { linkTo, LONGEST_CHAT_MESSAGE, LONGEST_LINK, zipOf } from '$lib/authoring/share-link';
	import { pageAddress } from '$lib/runtime/offline/page-address';
	import type { SourceFile } from '$lib/story/source';
	import { download } from '$lib/ui/parts/download';
	import { modal } from '$lib/ui/parts/modal';

	const { name, sources, onclose }: { name: string; sources: readonly SourceFile[]; onclose: () => void } =
		$props();
	const link = $derived(linkTo(new URL(pageAddress(), location.href).href, name, sources));
	const fits = $derived(link.length <= LONGEST_LINK);
	let copied = $state('');
	let field: HTMLInputElement | undefined = $state();
	let dialog: HTMLDialogElement;

	async function copy(): Promise<void> {
		try {
			await navigator.clipboard.writeText(link);
			copied = 'Copied.';
		} catch {
			field?.select();
			copied = 'This browser would not copy it. It is selected, for you to copy.';
		}
	}
</script>

<dialog bind:this={dialog} aria-label="Share" class="dialog-box space-y-3" {@attach modal(() => onclose())}>
	<h2 class="text-xl leading-tight font-bold [overflow-wrap:anywhere]">Share “{name}”</h2>
	{#if fits}
		<input
			bind:this={field}
			class="field w-full"
			aria-label="Link"
			readonly
			value={link}
			onfocus={() => field?.select()}
		/>
		<p role="status" class="note">
			{copied || 'The pack is inside the link, so no server sees it.'}
			{#if link.length > LONGEST_CHAT_MESSAGE}It is {link.length.toLocaleString('en-GB')} characters long: if a
				chat program cuts it, send the file.{/if}
			{#if ['127.0.0.1', 'localhost'].includes(location.hostname)}This one opens only on this computer.{/if}
		</p>
	{:else}
		<p role="status">
			This pack is too large for a link. Send it as a file, which a friend adds from Settings.
		</p>
	{/if}
	<div class="flex flex-wrap justify-end gap-2">
		<button type="button" class="btn btn-quiet" onclick={() => (dialog.close(), onclose())}>Close</button>
		<button type="button" class="btn" onclick={() => download(`${name}.zip`, zipOf(sources))}>
			Save as a file
		</button>
		{#if fits}<button type="button" class="btn btn-primary" onclick={copy}>Copy link</button>{/if}
	</div>
</dialog>
