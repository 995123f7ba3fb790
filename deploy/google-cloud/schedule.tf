locals {
  batch = {
    sparkBatch = {
      mainClass   = "dev.crosslist.cli.Main"
      jarFileUris = ["gs://${var.bucket}/${google_storage_bucket_object.jar.name}"]
      args        = ["run", "--fetch", "--sources", var.sources, "--out", "gs://${var.bucket}/output"]
    }
    runtimeConfig = {
      version    = var.runtime_version
      properties = { "spark.dynamicAllocation.enabled" = "false" }
    }
    environmentConfig = {
      executionConfig = {
        serviceAccount       = google_service_account.job.email
        authenticationConfig = { userWorkloadAuthenticationType = "SERVICE_ACCOUNT" }
        subnetworkUri        = google_compute_subnetwork.batches.id
        ttl                  = "3600s"
      }
    }
  }
}

# The request names no batch id, so that Dataproc makes a new one for each run.
resource "google_cloud_scheduler_job" "crosslist" {
  name      = "crosslist"
  schedule  = var.schedule
  time_zone = "Etc/UTC"

  http_target {
    http_method = "POST"
    uri         = "https://dataproc.googleapis.com/v1/projects/${var.project}/locations/${var.region}/batches"
    headers     = { "Content-Type" = "application/json" }
    body        = base64encode(jsonencode(local.batch))

    oauth_token {
      service_account_email = google_service_account.scheduler.email
    }
  }
}
