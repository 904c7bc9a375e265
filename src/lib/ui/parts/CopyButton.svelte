<script lang="ts">
	import { t } from '$lib/language';

	interface Props {
		label: string;
		content: () => string | Promise<Blob>;
		/** What to do instead, if the browser will not copy. */
		otherwise: string;
		oncopied?: () => void;
	}

	const { label, content, otherwise, oncopied }: Props = $props();
	let outcome = $state('');

	async function copy(): Promise<void> {
		try {
			// Safari copies only during the press, so it is given the content as a promise.
			const text = Promise.resolve(content()).then((part) => new Blob([part], { type: 'text/plain' }));
			await Promise.all([text, navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })])]);
			outcome = t('Copied.');
			oncopied?.();
		} catch {
			outcome = otherwise;
		}
	}
</script>

<button type="button" class="btn btn-primary" onclick={copy}>{label}</button>
<p aria-live="polite" class={outcome ? 'order-last w-full note [overflow-wrap:anywhere]' : 'sr-only'}>
	{outcome}
</p>
