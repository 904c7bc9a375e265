<script lang="ts">
	import { packPicture } from '$lib/art/puppets/pack-entries';
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { obstacle } from '$lib/ui/parts/obstacles';

	/** `class` gives it the room that it may fill. */
	const { class: room }: { class: string } = $props();
	const session = getSession();
	const picture = $derived.by(() => {
		const { pack, scenery } = session.view.telling ?? {};
		return pack && scenery?.image ? packPicture(session.data.packs ?? [], pack, scenery.image) : undefined;
	});
</script>

<!-- The picture that an `# image:` tag names. In an image element, an SVG can run nothing and fetch nothing. -->
{#if picture}
	{#key picture}
		<div class={['appear pointer-events-none grid place-items-center [container-type:size]', room]}>
			<img
				src={picture.url}
				alt={picture.description && t(picture.description)}
				class="rounded-sm border-4 border-[#f6ead0] bg-[#f6ead0] object-contain shadow-lg shadow-night/60 [box-sizing:content-box]"
				style:aspect-ratio="{picture.width} / {picture.height}"
				style:width="min(100cqw - 8px, (100cqh - 8px) * {picture.width / picture.height})"
				{@attach obstacle}
			/>
		</div>
	{/key}
{/if}
