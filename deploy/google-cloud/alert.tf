resource "google_monitoring_notification_channel" "email" {
  count = var.email == null ? 0 : 1

  display_name = "Crosslist"
  type         = "email"
  labels       = { email_address = var.email }

  depends_on = [google_project_service.api]
}

# Cloud Scheduler sees only whether a batch started. CreateBatch is a long-running operation that
# ends with the batch, so its last entry in the audit log has the batch's error.
resource "google_monitoring_alert_policy" "failed_run" {
  display_name          = "Crosslist failed"
  combiner              = "OR"
  notification_channels = google_monitoring_notification_channel.email[*].id

  conditions {
    display_name = "The batch failed or did not start"

    condition_matched_log {
      filter = <<-FILTER
        (protoPayload.methodName="google.cloud.dataproc.v1.BatchController.CreateBatch"
          AND protoPayload.authenticationInfo.principalEmail="${google_service_account.scheduler.email}"
          AND protoPayload.status.code>0)
        OR (resource.type="cloud_scheduler_job"
          AND resource.labels.job_id="${google_cloud_scheduler_job.crosslist.name}"
          AND severity>=ERROR)
      FILTER
    }
  }

  alert_strategy {
    notification_rate_limit {
      period = "3600s"
    }
  }

  depends_on = [google_project_service.api]
}
