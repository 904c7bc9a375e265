<script lang="ts">
	import { t } from '$lib/language';

	const { label, onpaste }: { label: string; onpaste: (text: string) => unknown } = $props();
	let refused = $state(false);

	async function paste(): Promise<void> {
		const text = await navigator.clipboard?.readText().catch(() => undefined);
		refused = text === undefined;
		if (text !== undefined) onpaste(text);
	}

	/** The text never enters the field, which would be slow to lay out a whole game. */
	function pasteByHand(event: ClipboardEvent): void {
		event.preventDefault();
		onpaste(event.clipboardData?.getData('text/plain') ?? '');
	}
</script>

<button type="button" class="btn" onclick={paste}>{label}</button>
{#if refused}
	<label class="order-last w-full note">
		{t('The browser would not read what you copied. Paste it here instead.')}
		<input class="field" onpaste={pasteByHand} />
	</label>
{/if}
