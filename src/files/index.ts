export { isRaster, typeOfExtension } from './content/content-type.js';
export { type FileName, fullName, nameWith, parseFileName } from './content/file-name.js';
export { humanSize } from './content/human-size.js';
export {
  hasVariants,
  hasVariantsSql,
  type ImageFile,
  MAX_PIXELS,
  requireDecodable,
} from './content/images.js';
export { decode } from './decoding/decode.js';
export { rendererBusy } from './decoding/fair-semaphore.js';
export { ImageQueue } from './decoding/image-queue.js';
export { StoredFile } from './file.entity.js';
export { FileCreated, FileDeleted } from './file.events.js';
export { Extension, FileDetailsDto, SignatureQuery } from './files.dto.js';
export { FilesModule } from './files.module.js';
export { FilesService } from './files.service.js';
export { ServingSettings, StorageSettings, UploadSettings } from './files.settings.js';
export { FileView, FileViews, VariantsView } from './files.view.js';
export { ImageDimensions } from './image-dimensions.js';
export { AssetImporter } from './maintenance/asset-importer.js';
export { FileImporter } from './maintenance/file-importer.js';
export { FileVerifier } from './maintenance/file-verifier.js';
export { findSources, type ImportSource, urlSource } from './maintenance/import-sources.js';
export { skuNames } from './maintenance/sku-names.js';
export { checksumOf } from './pipeline/fingerprint.js';
export {
  type IncomingFile,
  type Stage,
  type StagedFile,
  UploadPipeline,
} from './pipeline/upload-pipeline.js';
export { BoundedCache } from './serving/bounded-cache.js';
export {
  type Content,
  type ContentFacts,
  contentInMemory,
  contentInStorage,
  contentOfFile,
  logBytesMissing,
} from './serving/content.js';
export { FileAccess } from './serving/file-access.js';
export { FileUrls, VARIANT_SIZES } from './serving/file-urls.js';
export { LocationPrivacy } from './serving/location-privacy.js';
export { type ContentOptions, sendContent, ServesBytes, sharedHeaders } from './serving/send-content.js';
export { fileNotFound, type ServedFile, ServedFiles } from './serving/served-files.js';
export { assetKey } from './storage/asset-key.js';
export { DeletionQueue, withoutDeletions } from './storage/deletion-queue.js';
export { syncFolder, writeNewFile } from './storage/disk-writes.js';
export { type KeptObject, keptAssets, keptObjects } from './storage/kept-objects.js';
export { type Bytes, freshKey, Storage } from './storage/storage.js';
export { openStorage } from './storage/storage.provider.js';
export { RemoteFiles } from './uploads/remote-files.js';
export { RequestBodies } from './uploads/request-bodies.js';
export { ApiForm, BINARY, Streams } from './uploads/streamed-routes.js';
export { UPLOAD_PROBLEMS } from './uploads/upload-problems.js';
export { UploadsService } from './uploads/uploads.service.js';
