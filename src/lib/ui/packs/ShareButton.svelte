<script lang="ts">
	import { pageAddress } from '$lib/runtime/offline/page-address';
	import { linkTo, LONGEST_CHAT_MESSAGE, LONGEST_LINK, zipOf } from '$lib/authoring/share-link';
	import type { SourceFile } from '$lib/story/source';
	import { download } from '$lib/ui/parts/download';

	const {
		name,
		sources,
		disabled = false
	}: { name: string; sources: readonly SourceFile[]; disabled?: boolean } = $props();
	let link: string | undefined = $state();
	let copied = $state('');
	let field: HTMLInputElement | undefined = $state();
	const length = $derived(link?.length.toLocaleString('en-GB'));

	// A link is of the files as they were, so an edit takes it away.
	$effect(() => {
		void [name, sources.map(({ path, text }) => [path, text])];
		link = undefined;
		copied = '';
	});

	async function copy(text: string): Promise<void> {
		try {
			await navigator.clipboard.writeText(text);
			copied = 'Copied.';
		} catch {
			field?.select();
			copied = 'This browser would not copy it. It is selected, for you to copy.';
		}
	}
</script>

<button
	type="button"
	class="btn"
	{disabled}
	onclick={() => (link = linkTo(new URL(pageAddress(), location.href).href, name, sources))}
>
	Share
</button>
{#if link}
	{@const text = link}
	<section aria-label="Share" class="card order-last w-full space-y-2">
		{#if text.length > LONGEST_LINK}
			<p role="status">
				This pack is too large for a link. Send it as a file, which a friend adds from Settings.
			</p>
		{:else}
			<input
				bind:this={field}
				class="field w-full"
				aria-label="Link"
				readonly
				value={text}
				onfocus={() => field?.select()}
			/>
			<p role="status" class="note">
				{copied || 'The pack is inside the link, so no server sees it.'}
				{#if text.length > LONGEST_CHAT_MESSAGE}It is {length} characters long: if a chat program cuts it, send
					the file.{/if}
				{#if ['127.0.0.1', 'localhost'].includes(location.hostname)}This one opens only on this computer.{/if}
			</p>
		{/if}
		<div class="flex flex-wrap gap-2">
			{#if text.length <= LONGEST_LINK}<button
					type="button"
					class="btn btn-primary"
					onclick={() => copy(text)}
				>
					Copy link
				</button>{/if}
			<button type="button" class="btn" onclick={() => download(`${name}.zip`, zipOf(sources))}>
				Save as a file
			</button>
		</div>
	</section>
{/if}
