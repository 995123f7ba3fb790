# The job reads the bucket, and writes only below output/, so it cannot replace its own jar.
resource "google_service_account" "job" {
  account_id   = "crosslist-job"
  display_name = "Runs the Crosslist batch"

  depends_on = [google_project_service.api]
}

# Google's guides for runtime 3.0 and later ask for both roles on the batch's own account.
resource "google_project_iam_member" "job_is_node" {
  for_each = toset(["roles/dataproc.serverlessNode", "roles/dataprocrm.nodeServiceAgent"])

  project = var.project
  role    = each.key
  member  = google_service_account.job.member
}

moved {
  from = google_project_iam_member.job_is_node
  to   = google_project_iam_member.job_is_node["roles/dataproc.serverlessNode"]
}

resource "google_storage_bucket_iam_member" "job_reads" {
  for_each = toset(["roles/storage.objectViewer", "roles/storage.legacyBucketReader"])

  bucket = google_storage_bucket.crosslist.name
  role   = each.key
  member = google_service_account.job.member
}

resource "google_storage_bucket_iam_member" "job_writes_output" {
  bucket = google_storage_bucket.crosslist.name
  role   = "roles/storage.objectUser"
  member = google_service_account.job.member

  condition {
    title      = "output"
    expression = "resource.name.startsWith('projects/_/buckets/${var.bucket}/objects/output/')"
  }
}

# The scheduler starts batches as the job's account, and is granted nothing on the bucket.
resource "google_service_account" "scheduler" {
  account_id   = "crosslist-scheduler"
  display_name = "Starts the Crosslist batch"

  depends_on = [google_project_service.api]
}

resource "google_project_iam_member" "scheduler_starts_batches" {
  project = var.project
  role    = "roles/dataproc.serverlessEditor"
  member  = google_service_account.scheduler.member
}

resource "google_service_account_iam_member" "scheduler_acts_as_job" {
  service_account_id = google_service_account.job.name
  role               = "roles/iam.serviceAccountUser"
  member             = google_service_account.scheduler.member
}
