terraform {
  required_version = ">= 1.5"

  required_providers {
    google = {
      source  = "hashicorp/google"
      version = "~> 6.49"
    }
  }
}

provider "google" {
  project = var.project
  region  = var.region
}

resource "google_project_service" "api" {
  for_each = toset([
    "bigquery", "cloudscheduler", "compute", "dataproc", "dataprocrm", "iam", "logging", "monitoring", "storage",
  ])

  service            = "${each.key}.googleapis.com"
  disable_on_destroy = false
}
