import { Controller, Module } from '@nestjs/common';
import { HttpPlugins } from '../platform/index.js';
import { ImageQueue, ImageQueueSettings } from './decoding/image-queue.js';
import { StoredFile } from './file.entity.js';
import { AccountsModule } from '../accounts/index.js';
import { FileChecks } from './file-checks.js';
import { FileModel } from './file.model.js';
import { FilesController } from './files.controller.js';
import { FilesService } from './files.service.js';
import { ServingSettings, StorageSettings, UploadSettings } from './files.settings.js';
import { FileViews } from './files.view.js';
import { GrantsService } from './grants.service.js';
import { ImageDimensions } from './image-dimensions.js';
import { AssetImporter } from './maintenance/asset-importer.js';
import { FileImporter } from './maintenance/file-importer.js';
import { FileVerifier } from './maintenance/file-verifier.js';
import { SourceReader } from './maintenance/source-reader.js';
import { DiskReserve } from './pipeline/disk-reserve.js';
import { ContentInspector } from './pipeline/content-inspector.js';
import { UploadPipeline } from './pipeline/upload-pipeline.js';
import { MeteredWriter } from './pipeline/metered-writer.js';
import { Quota } from './pipeline/quota.js';
import { Assembler } from './resumable/assembler.js';
import { ChunksController } from './resumable/chunked/chunks.controller.js';
import { ChunksService } from './resumable/chunked/chunks.service.js';
import { ProgressStreams } from './resumable/chunked/progress-streams.js';
import { SessionPieces } from './resumable/session-pieces.js';
import { SessionSweepJob } from './resumable/session-sweep.job.js';
import { TusUploads } from './resumable/tus/tus-uploads.js';
import { TusController } from './resumable/tus/tus.controller.js';
import { TusService } from './resumable/tus/tus.service.js';
import { UploadSessions } from './resumable/upload-sessions.js';
import { DownloadController } from './serving/download.controller.js';
import { FileAccess } from './serving/file-access.js';
import { FileUrls } from './serving/file-urls.js';
import { LocationPrivacy } from './serving/location-privacy.js';
import { ServedFiles } from './serving/served-files.js';
import { UrlSigner } from './serving/url-signer.js';
import { DeletionQueue } from './storage/deletion-queue.js';
import { PendingObjects } from './storage/pending-objects.js';
import { Storage } from './storage/storage.js';
import { storageProvider } from './storage/storage.provider.js';
import { FormUploads } from './uploads/form-uploads.js';
import { RemoteFiles } from './uploads/remote-files.js';
import { RequestBodies } from './uploads/request-bodies.js';
import { acceptStreamedBodies } from './uploads/streamed-routes.js';
import { UploadsController } from './uploads/uploads.controller.js';
import { UploadsService } from './uploads/uploads.service.js';
import './files.problems.js';

const settings = [StorageSettings, UploadSettings, ServingSettings, ImageQueueSettings];
const controllers = [UploadsController, ChunksController, TusController, FilesController, DownloadController];

const records = [FilesService, GrantsService, FileViews, FileModel, FileChecks];
const storage = [storageProvider, PendingObjects, DeletionQueue];
const pipeline = [UploadPipeline, MeteredWriter, ContentInspector, Quota, DiskReserve];
const uploads = [UploadsService, FormUploads, RequestBodies, RemoteFiles];
const sessions = [UploadSessions, SessionPieces, Assembler, SessionSweepJob];
const protocols = [ChunksService, ProgressStreams, TusService, TusUploads];
const serving = [ServedFiles, FileAccess, FileUrls, UrlSigner, LocationPrivacy];
const images = [ImageQueue, ImageDimensions];
const maintenance = [FileImporter, AssetImporter, SourceReader, FileVerifier];

@Module({
  imports: [AccountsModule],
  controllers,
  providers: [
    settings,
    records,
    storage,
    pipeline,
    uploads,
    sessions,
    protocols,
    serving,
    images,
    maintenance,
  ].flat(),
  exports: [
    StorageSettings,
    ServingSettings,
    Storage,
    DeletionQueue,
    UploadPipeline,
    UploadSettings,
    UploadsService,
    FileImporter,
    RequestBodies,
    RemoteFiles,
    FilesService,
    FileViews,
    ServedFiles,
    FileAccess,
    FileUrls,
    LocationPrivacy,
    ImageQueue,
    ImageDimensions,
  ],
})
export class FilesModule {
  static readonly entities = [StoredFile];
  static readonly settings = settings;

  constructor({ FILES_ROUTE_PREFIX }: ServingSettings, plugins: HttpPlugins) {
    // The prefix is a setting. Nest reads a controller's path only after it has constructed the modules.
    for (const controller of controllers) Controller(FILES_ROUTE_PREFIX)(controller);
    plugins.add(acceptStreamedBodies);
  }
}
